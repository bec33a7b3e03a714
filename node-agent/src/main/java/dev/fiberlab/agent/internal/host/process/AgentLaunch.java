package dev.fiberlab.agent.internal.host.process;

import java.util.List;

/** How to start the process of one speaker: its main class, its JVM's options and the environment that it reads. */
public final class AgentLaunch {
    public static final String MAIN_CLASS = "dev.fiberlab.agent.internal.host.process.AgentMain";
    /** As the only argument, loads every class that a speaker needs and exits, so that the JVM can archive them. */
    public static final String REHEARSE = "--rehearse";

    /** A {@link ProcessConfig}, as {@link ElementConfigCodec} writes it. */
    public static final String CONFIG = "FIBERLAB_SITE";
    /** HOST:PORT for gRPC. With port 0, the port is chosen and printed on standard output. */
    public static final String LISTEN = "FIBERLAB_LISTEN";
    /** HOST:PORT for {@code /metrics} and {@code /health}. Optional. */
    public static final String HTTP_LISTEN = "FIBERLAB_HTTP_LISTEN";

    public static final String SECRET = "FIBERLAB_SECRET";
    /** In place of {@link #SECRET}. */
    public static final String SECRET_FILE = "FIBERLAB_SECRET_FILE";
    /** A PKCS 12 file whose password is the secret. Turns mutual TLS on. */
    public static final String KEY_FILE = "FIBERLAB_KEY_FILE";
    /** The paths of jars, one on each line. */
    public static final String PLUGINS = "FIBERLAB_PLUGINS";
    /** If set, the process ends when its standard input does, and so with its parent. */
    public static final String TETHERED = "FIBERLAB_TETHERED";
    /** A folder for what must outlive the process. */
    public static final String STATE_DIR = "FIBERLAB_STATE_DIR";

    /** What a speaker is expected to keep resident. */
    public static final long MEMORY_BYTES = 128L << 20;

    /** Dozens of these JVMs share a machine, so each has one collector thread and only the quick compiler. */
    public static final List<String> JVM_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            // Each sees few messages, so it must compile early, or it would do so while it is being timed.
            "-XX:Tier3InvocationThreshold=60",
            "-XX:Tier3MinInvocationThreshold=30",
            "-XX:Tier0InvokeNotifyFreqLog=5",
            // Every message comes after a switch of processes, which empties the TLB. Only Linux knows this option.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-Xms24m",
            "-Xmn12m",
            "-Xmx1g",
            "-XX:MetaspaceSize=64m",
            "-XX:-UsePerfData",
            // At its own address, the class-data archive needs no patching and so stays shared.
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            "-Dio.netty.jfr.enabled=false",
            "-Dslf4j.internal.verbosity=ERROR",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "--enable-native-access=ALL-UNNAMED");

    private AgentLaunch() {}
}
