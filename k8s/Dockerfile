# After "mvn package", in the project's folder:
#   docker build -f k8s/Dockerfile -t grazer .
FROM eclipse-temurin:17-jre AS unpacked
ADD target/grazer-*.tar.gz /unpacked/
RUN mv /unpacked/grazer-* /opt/grazer

FROM eclipse-temurin:17-jre
COPY --from=unpacked /opt/grazer /opt/grazer
ENV LC_ALL=C.UTF-8 PATH=/opt/grazer/bin:$PATH
# The first run makes the class archive, which it cannot do later in a read-only root.
RUN grazer --version && test -s /opt/grazer/grazer.jsa \
    && useradd --uid 10001 --user-group --home-dir /var/lib/grazer --create-home grazer
USER 10001:10001
WORKDIR /var/lib/grazer
EXPOSE 8080
ENTRYPOINT ["/opt/grazer/bin/grazer"]
CMD ["--help"]
