<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>lab-plugin</artifactId>
  <version>1.0</version>
  <description>An example of a plug-in for Grazer.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Where bin/grazer builds it in a checkout. Elsewhere: mvn package -Dgrazer.jar=/opt/grazer/grazer.jar -->
    <grazer.jar>${project.basedir}/../../target/launcher/grazer.jar</grazer.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.grazer</groupId>
      <artifactId>grazer</artifactId>
      <version>0.1.0-SNAPSHOT</version>
      <scope>system</scope>
      <systemPath>${grazer.jar}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>lab-plugin</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>unpacked-archive</id>
      <activation>
        <file>
          <exists>${basedir}/../../grazer.jar</exists>
        </file>
      </activation>
      <properties>
        <grazer.jar>${project.basedir}/../../grazer.jar</grazer.jar>
      </properties>
    </profile>
  </profiles>
</project>
