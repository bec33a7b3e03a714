package dev.fiberlab.orchestrator.internal.server.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.Event;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventArchiveTest {
    @Test
    void givesBackEveryEventInOrderWhileMoreAreAdded() {
        var archive = new EventArchive();
        List<Event> all = new ArrayList<>();
        for (int i = 0; i < 3 * EventArchive.BLOCK + 7; i++) {
            all.add(Event.builder(i, 0, Event.Kind.REQUESTED)
                    .connection("c" + i)
                    .build());
            archive.add(all.get(i));
            assertThat(archive.get(i / 2)).isEqualTo(all.get(i / 2));
        }
        assertThat(archive.equals(all)).isTrue();
    }
}
