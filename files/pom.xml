<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.polesmith</groupId>
    <artifactId>polesmith</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>polesmith-files</artifactId>
  <description>Replaces files all together or not at all, and keeps those that are the user's.</description>

  <dependencies>
    <dependency>
      <groupId>dev.polesmith</groupId>
      <artifactId>polesmith-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
