package dev.fiberlab.agent.internal.host.element;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.protocol.environment.Environment;

/** Emits an event when a tail end's selector has settled on another instance. */
final class SelectorEvents {
    private final Environment environment;
    private final OpticalSwitch hardware;
    private int turning;

    SelectorEvents(Environment environment, OpticalSwitch hardware) {
        this.environment = environment;
        this.hardware = hardware;
        hardware.watchSelectors(this::turning);
    }

    private void turning(LspKey owner, long settledAtNanos) {
        long sinceNanos = environment.nowNanos();
        turning++;
        environment.scheduler().after(settledAtNanos - sinceNanos, () -> {
            turning--;
            if (hardware.isSelected(owner)) {
                Event.Builder event =
                        environment.event(Event.Kind.SELECTED, owner.tunnel()).instance(owner.instance());
                environment.emit(event.durationNanos(event.atNanos() - sinceNanos));
            }
        });
    }

    boolean isQuiet() {
        return turning == 0;
    }
}
