<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.sqlsense</groupId>
    <artifactId>sqlsense-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sqlsense-completion</artifactId>
  <name>sqlsense-completion</name>
  <description>Completion at a caret.</description>

  <properties>
    <module.name>io.github.sqlsense.completion</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>${project.groupId}</groupId>
      <artifactId>sqlsense-core</artifactId>
    </dependency>
    <dependency>
      <groupId>${project.groupId}</groupId>
      <artifactId>sqlsense-splitter</artifactId>
    </dependency>
    <dependency>
      <groupId>${project.groupId}</groupId>
      <artifactId>sqlsense-entities</artifactId>
    </dependency>
  </dependencies>
</project>
