<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.distrep</groupId>
    <artifactId>distrep-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>distrep-approx</artifactId>
  <description>The approximation of Biedl, Lubiw, Naredla, Ralbovsky and Stroud, in exact arithmetic.</description>

  <dependencies>
    <dependency>
      <groupId>org.distrep</groupId>
      <artifactId>distrep-corpus</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
