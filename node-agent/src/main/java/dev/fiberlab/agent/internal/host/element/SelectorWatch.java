package dev.fiberlab.agent.internal.host.element;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;

/** Tells the world when a tail end's selector has settled on another instance. */
final class SelectorWatch {
    private final Environment environment;
    private final OpticalSwitch hardware;
    private int turning;

    SelectorWatch(Environment environment, OpticalSwitch hardware) {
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
                Event.Builder event = environment.event(Event.Kind.SELECTED).setInstance(owner.getInstance());
                event.setDurationNanos(event.getAtNanos() - sinceNanos);
                environment.emit(
                        owner.getLayer() == Layer.LIGHTPATH
                                ? event.setLightpath(owner.getId())
                                : event.setConnection(owner.getId()));
            }
        });
    }

    boolean isQuiet() {
        return turning == 0;
    }
}
