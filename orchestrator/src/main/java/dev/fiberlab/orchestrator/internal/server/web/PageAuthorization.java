package dev.fiberlab.orchestrator.internal.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.sun.net.httpserver.Headers;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Who may use a lab's web page: a caller with the secret or the page's token, and no other site's page on their behalf. */
public final class PageAuthorization {
    /** With any port, so that a tunnel works. Any other name may be one that a stranger has pointed at loopback. */
    private static final Pattern LOOPBACK = Pattern.compile(
            "(127\\.0\\.0\\.1|localhost|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    private static final int TOKEN_DIGITS = 32;

    private final List<LabCredentials> keys;

    public PageAuthorization(String secret) {
        keys = List.of(new LabCredentials(secret, null), new LabCredentials(token(secret), null));
    }

    /** An address ends up in terminals and browser histories, so it holds this, from which the secret cannot be had. */
    public static String token(String secret) {
        return Hashing.hmacSha256(secret.getBytes(UTF_8))
                .hashString("page", UTF_8)
                .toString()
                .substring(0, TOKEN_DIGITS);
    }

    static boolean isOwnOrigin(Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        return hosts.size() == 1
                && LOOPBACK.matcher(hosts.get(0)).matches()
                && headers.getOrDefault("Origin", List.of()).stream()
                        .allMatch(("http://" + hosts.get(0))::equalsIgnoreCase);
    }

    boolean admits(@Nullable String authorization) {
        return keys.stream().anyMatch(key -> key.admits(authorization));
    }
}
