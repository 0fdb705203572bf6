<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.portdust</groupId>
    <artifactId>portdust</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>portdust-planning</artifactId>
  <description>Rules compared, ensembles and plans.</description>

  <properties>
    <forecast.fixtures>${project.basedir}/../results/src/fixtures/java</forecast.fixtures>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-monitors</artifactId>
    </dependency>
    <dependency>
      <groupId>org.portdust</groupId>
      <artifactId>portdust-results</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-slf4j2-impl</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
