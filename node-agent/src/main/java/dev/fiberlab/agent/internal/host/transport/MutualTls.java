package dev.fiberlab.agent.internal.host.transport;

import io.grpc.netty.GrpcSslContexts;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManagerFactory;

/** Every member of a lab shows the lab's one self-signed certificate, and accepts no other. */
public record MutualTls(SslContext server, SslContext client) {
    /** The certificate must be made out to this name. */
    public static final String HOST_NAME = "fiberlab";

    /** Reads a PKCS 12 file that holds the key and its certificate. */
    public static MutualTls read(Path file, String password) throws IOException {
        try {
            KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, password.toCharArray());
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            return new MutualTls(
                    GrpcSslContexts.configure(SslContextBuilder.forServer(keys))
                            .trustManager(trust)
                            .clientAuth(ClientAuth.REQUIRE)
                            .build(),
                    GrpcSslContexts.forClient()
                            .keyManager(keys)
                            .trustManager(trust)
                            .build());
        } catch (GeneralSecurityException e) {
            throw new IOException(file + " does not hold a usable key: " + e.getMessage(), e);
        }
    }
}
