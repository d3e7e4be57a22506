<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.sqlsense</groupId>
    <artifactId>sqlsense-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sqlsense-ast</artifactId>
  <name>sqlsense-ast</name>
  <description>The typed tree: one form for each construct, with decoded names and values.</description>

  <properties>
    <module.name>io.github.sqlsense.ast</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>${project.groupId}</groupId>
      <artifactId>sqlsense-core</artifactId>
    </dependency>
    <dependency>
      <groupId>${project.groupId}</groupId>
      <artifactId>sqlsense-compiler</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.github.sqlsense.compiler.nodes.NodeCompiler</mainClass>
              <classpathScope>compile</classpathScope>
              <cleanupDaemonThreads>false</cleanupDaemonThreads>
              <arguments>
                <argument>${project.basedir}/src/main/nodes</argument>
                <argument>${project.build.directory}/generated-sources/nodes/io/github/sqlsense/ast</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/nodes</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
