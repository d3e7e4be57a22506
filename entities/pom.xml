<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.sqlsense</groupId>
    <artifactId>sqlsense-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sqlsense-entities</artifactId>
  <name>sqlsense-entities</name>
  <description>Scopes, and the entities, lineage and checks that are read off them.</description>

  <properties>
    <module.name>io.github.sqlsense.entities</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>${project.groupId}</groupId>
      <artifactId>sqlsense-analysis</artifactId>
    </dependency>
  </dependencies>
</project>
