package dev.fiberlab.agent.internal.host.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GatewayTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @Test
    void bytesPassBothWaysAndTheCallerLearnsOfTheEnd() throws IOException {
        try (var service = new ServerSocket(0, 1, LOOPBACK);
                var listener = new ServerSocket(0, 1, LOOPBACK);
                var gateway = new Gateway(listener, LOOPBACK.getHostAddress(), service.getLocalPort());
                var caller = new Socket(LOOPBACK, listener.getLocalPort())) {
            caller.getOutputStream().write(new byte[] {1, 2, 3});
            try (Socket answerer = service.accept()) {
                assertThat(answerer.getInputStream().readNBytes(3)).containsExactly(1, 2, 3);
                answerer.getOutputStream().write(new byte[] {4, 5});
            }
            assertThat(caller.getInputStream().readAllBytes()).containsExactly(4, 5);
        }
    }
}
