<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.sqlsense</groupId>
    <artifactId>sqlsense-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sqlsense-grammars</artifactId>
  <name>sqlsense-grammars</name>
  <description>The grammars and lexicons of the built-in dialects.</description>

  <properties>
    <module.name>io.github.sqlsense.grammars</module.name>
    <!-- It has no API, and a public repository wants a Javadoc jar all the same. -->
    <javadoc.excludes>**/antlr/**</javadoc.excludes>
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
    <resources>
      <!-- The grammar compiler takes the shared rules from here for a dialect in another jar. -->
      <resource>
        <directory>src/main/antlr4/common</directory>
        <targetPath>io/github/sqlsense/grammars/common</targetPath>
      </resource>
    </resources>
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
              <mainClass>io.github.sqlsense.compiler.GrammarCompiler</mainClass>
              <classpathScope>compile</classpathScope>
              <cleanupDaemonThreads>false</cleanupDaemonThreads>
              <arguments>
                <argument>${project.basedir}/src/main/antlr4</argument>
                <argument>io.github.sqlsense.antlr</argument>
                <argument>${project.build.directory}</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/antlr4</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
