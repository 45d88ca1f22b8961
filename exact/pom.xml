<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.distrep</groupId>
    <artifactId>distrep-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>distrep-exact</artifactId>
  <description>An oracle for the optimum, and the checker of its proofs.</description>

  <dependencies>
    <dependency>
      <groupId>org.distrep</groupId>
      <artifactId>distrep-corpus</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
