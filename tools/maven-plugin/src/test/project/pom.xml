<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>player</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <other>pd</other>
    <hosts>target/polesmith</hosts>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.polesmith</groupId>
        <artifactId>polesmith-maven-plugin</artifactId>
        <version>${polesmith.version}</version>
        <configuration>
          <packageName>com.example.audio</packageName>
          <targets>${other}</targets>
          <targetsDirectory>${hosts}</targetsDirectory>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
          <execution>
            <id>second</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <packageName>com.example.other</packageName>
              <implements>com.example.Effect</implements>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The versions that Polesmith's own build has downloaded -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
    </plugins>
  </build>
</project>
