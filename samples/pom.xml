<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.polesmith</groupId>
    <artifactId>polesmith</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>polesmith-samples</artifactId>
  <description>Sample specs, their generated output, and the build-time check of each.</description>

  <dependencies>
    <dependency>
      <groupId>dev.polesmith</groupId>
      <artifactId>polesmith-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.polesmith</groupId>
      <artifactId>polesmith-api</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
