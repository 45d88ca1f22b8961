<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.distrep</groupId>
    <artifactId>distrep-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>distrep-properties</artifactId>
  <description>The claims, the audit of any solver, its reports and the command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.distrep</groupId>
      <artifactId>distrep-corpus</artifactId>
    </dependency>
    <dependency>
      <groupId>org.distrep</groupId>
      <artifactId>distrep-approx</artifactId>
    </dependency>
    <dependency>
      <groupId>org.distrep</groupId>
      <artifactId>distrep-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
