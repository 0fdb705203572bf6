<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.portdust</groupId>
    <artifactId>portdust</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>portdust-simulation</artifactId>
  <description>The scenario, its limits, its run through time, and the judge of its days.</description>

  <dependencies>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-config</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-meteo-ingest</artifactId>
    </dependency>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-emiport</artifactId>
    </dependency>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-portpuff</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-slf4j2-impl</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
