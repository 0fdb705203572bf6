<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.portdust</groupId>
    <artifactId>portdust</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>portdust-portpuff</artifactId>
  <description>Emissions and weather to concentration and deposition, by Gaussian puffs.</description>

  <dependencies>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-meteo-ingest</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
