package dev.fiberlab.agent.internal.host.transport;

import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.MetadataUtils;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What it takes to be heard in one lab: its secret on every call and, between machines, its certificate. */
public final class LabCredentials {
    private static final int SECRET_BYTES = 32;
    private static final Metadata.Key<String> AUTHORIZATION =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

    private final String authorization;
    private final @Nullable MutualTls tls;

    public LabCredentials(String secret, @Nullable MutualTls tls) {
        this.authorization = "Bearer " + secret;
        this.tls = tls;
    }

    public static String newSecret() {
        byte[] bytes = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Takes the value of an {@code Authorization} header. The time that it takes gives nothing away. */
    public boolean admits(@Nullable String header) {
        return header != null
                && MessageDigest.isEqual(
                        header.getBytes(StandardCharsets.UTF_8), authorization.getBytes(StandardCharsets.UTF_8));
    }

    /** Guards every service of the server. */
    public NettyServerBuilder guard(NettyServerBuilder server, Runnable onStranger) {
        if (tls != null) {
            server.sslContext(tls.server());
        }
        return server.intercept(new ServerInterceptor() {
            @Override
            public <Q, R> ServerCall.Listener<Q> interceptCall(
                    ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
                if (admits(headers.get(AUTHORIZATION))) {
                    return next.startCall(call, headers);
                }
                onStranger.run();
                call.close(
                        Status.UNAUTHENTICATED.withDescription(
                                "send the lab's secret as 'authorization: Bearer SECRET'"),
                        new Metadata());
                return new ServerCall.Listener<>() {};
            }
        });
    }

    /** Presents the secret on every call of the channel, and keeps it from any proxy that the JVM is set to use. */
    public NettyChannelBuilder present(NettyChannelBuilder channel) {
        var headers = new Metadata();
        headers.put(AUTHORIZATION, authorization);
        channel.intercept(MetadataUtils.newAttachHeadersInterceptor(headers)).proxyDetector(address -> null);
        return tls == null
                ? channel.usePlaintext()
                : channel.sslContext(tls.client()).overrideAuthority(MutualTls.HOST_NAME);
    }
}
