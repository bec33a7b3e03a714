package dev.fiberlab.orchestrator.internal.lab.containers;

import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.agent.internal.host.transport.MutualTls;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The key and the self-signed certificate of one lab. Java has no API to make a certificate, so keytool does. */
final class LabCertificate {
    static final String FILE = "key.p12";

    private LabCertificate() {}

    static MutualTls make(LabFolder folder) {
        Path file = folder.path().resolve(FILE);
        Path keytool = Path.of(System.getProperty("java.home"), "bin", "keytool");
        var builder = new ProcessBuilder(
                keytool.toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-groupname",
                "secp256r1",
                "-alias",
                MutualTls.HOST_NAME,
                "-dname",
                "CN=" + MutualTls.HOST_NAME,
                "-ext",
                "SAN=dns:" + MutualTls.HOST_NAME,
                // The calendars of other machines may be behind.
                "-startdate",
                "-1y",
                "-validity",
                "3650",
                "-storetype",
                "PKCS12",
                "-keystore",
                file.toString(),
                "-storepass:env",
                AgentLaunch.SECRET);
        builder.environment().put(AgentLaunch.SECRET, folder.secret());
        try {
            Subprocess.Result result = Subprocess.run(builder, Docker.QUICK, process -> {});
            if (!result.succeeded()) {
                throw new MachineException("cannot make the lab's key. keytool said:" + result.lastLines());
            }
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(folder.secretFile()));
            }
            return MutualTls.read(file, folder.secret());
        } catch (IOException e) {
            throw new MachineException(
                    "cannot make the lab's key (" + e.getMessage() + "); use a Java that has " + keytool, e);
        }
    }
}
