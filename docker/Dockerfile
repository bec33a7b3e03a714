# One speaker of a lab: an agent or the PCE. fiberlab builds this itself, and adds lib/ and java.args to the context.
# The base must have Java 17 or later on its PATH, with sh, bash, mkdir, chown and rm.
ARG BASE_IMAGE=eclipse-temurin:17-jre
FROM ${BASE_IMAGE}
LABEL dev.fiberlab.image=speaker

COPY --chown=10001:10001 lib /opt/fiberlab/lib
COPY --chown=10001:10001 java.args health /opt/fiberlab/

# With a class-data archive the JVMs start faster, and share the pages that hold their classes.
RUN mkdir -p /var/lib/fiberlab \
    && java @/opt/fiberlab/java.args -XX:DumpLoadedClassList=/tmp/classes \
        dev.fiberlab.agent.internal.host.process.AgentMain --rehearse \
    && java @/opt/fiberlab/java.args -Xshare:dump -XX:SharedClassListFile=/tmp/classes \
        -XX:SharedArchiveFile=/opt/fiberlab/classes.jsa \
    && rm -rf /tmp/classes /var/lib/fiberlab/* \
    && chown 10001:10001 /var/lib/fiberlab

USER 10001:10001
ENV FIBERLAB_LISTEN=0.0.0.0:7000 FIBERLAB_HTTP_LISTEN=0.0.0.0:9464 FIBERLAB_STATE_DIR=/var/lib/fiberlab LC_ALL=C.UTF-8
VOLUME /var/lib/fiberlab

# One run of the check lasts up to an hour; see the script.
HEALTHCHECK --interval=1s --timeout=2h --start-period=10m --retries=3 CMD ["bash", "/opt/fiberlab/health"]
ENTRYPOINT ["java", "@/opt/fiberlab/java.args", "-XX:SharedArchiveFile=/opt/fiberlab/classes.jsa"]
CMD ["dev.fiberlab.agent.internal.host.process.AgentMain"]
