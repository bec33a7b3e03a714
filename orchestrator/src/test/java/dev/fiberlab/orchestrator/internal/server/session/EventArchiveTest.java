package dev.fiberlab.orchestrator.internal.server.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.proto.internal.ManagementProto.Event;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventArchiveTest {
    @Test
    void givesBackEveryEventInOrderWhileMoreAreAdded() {
        var archive = new EventArchive();
        List<Event> all = new ArrayList<>();
        for (int i = 0; i < 3 * EventArchive.BLOCK + 7; i++) {
            all.add(Event.newBuilder().setAtNanos(i).setConnection("c" + i).build());
            archive.add(all.get(i));
            assertThat(archive.get(i / 2)).isEqualTo(all.get(i / 2));
        }
        assertThat(archive.equals(all)).isTrue();
    }
}
