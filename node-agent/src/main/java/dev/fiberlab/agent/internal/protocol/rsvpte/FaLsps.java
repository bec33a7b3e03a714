package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lightpaths that start or end at this node, between their instances below and their connections above. */
final class FaLsps {
    /** The layer above. */
    interface Client {
        /** At the tail end, a new lightpath has been given a receiver. */
        void faLspArrived(FaLsp faLsp);

        /** At the tail end. */
        void faLspLeft(FaLsp faLsp);

        /** At the head end, for the first time or again. */
        void faLspUp(FaLsp faLsp);

        /** At either end, for good. */
        void faLspFailed(FaLsp faLsp, ErrorSpec error);
    }

    final LightpathSignaling lightpaths;
    final Set<String> pinned = new HashSet<>();

    private final Environment environment;
    private final Delivery delivery;
    private final Signaling.Availability availability;
    private final Signaling.Listener listener;
    private final Client client;
    private final LspIdAllocator instances;
    private final int transmitterCapacity;
    private final Map<String, FaLsp> headed = new HashMap<>();
    private final Map<LspKey, FaLsp> ending = new LinkedHashMap<>();
    /** Why the last lightpath that was given up failed. */
    private @Nullable ErrorSpec lastFailure;

    FaLsps(Signaling.Context context, Client client) {
        environment = context.environment();
        delivery = context.router().delivery();
        availability = context.availability();
        listener = context.listener();
        instances = context.instances();
        transmitterCapacity = context.hardware().equipment().capacity();
        this.client = client;
        lightpaths = new LightpathSignaling(context, this);
        context.router().routes().addListener(() -> List.copyOf(ending.values()).forEach(this::checkTail));
    }

    /** The lightpath of this name that starts here, whether it is up or not. */
    @Nullable
    FaLsp headed(String id) {
        return headed.get(id);
    }

    @Nullable
    FaLsp find(LspKey key) {
        FaLsp faLsp = key.head() == environment.node() ? headed.get(key.id()) : ending.get(key);
        return faLsp != null && faLsp.key.equals(key) ? faLsp : null;
    }

    /** After a restart. One that starts here was up, or it would not have been noted. */
    FaLsp recall(PathNote.FaLspNote note, int transceiver) {
        FaLsp faLsp = find(note.key());
        if (faLsp == null) {
            faLsp = new FaLsp(note.key(), note.protection());
            faLsp.transceiver = transceiver;
            faLsp.wasUp = faLsp.key.head() == environment.node();
            if (faLsp.wasUp) {
                faLsp.capacity = transmitterCapacity;
                headed.put(faLsp.key.id(), faLsp);
            } else {
                ending.put(faLsp.key, faLsp);
            }
        }
        return faLsp;
    }

    /** After a restart, advertises the lightpaths from here again, and ends those whose connections are gone. */
    void review() {
        List.copyOf(headed.values()).forEach(this::userLeft);
    }

    /** Of a lightpath from here: what the route says, if it says so and this node's transmitters can do it. */
    int capacityOf(RouteSegment segment) {
        int asked = segment.lightpath().capacity();
        return asked > 0 ? Math.min(asked, transmitterCapacity) : transmitterCapacity;
    }

    /** Starts a lightpath from here, or returns what stands in the way. It has a protection if it is to recover by itself. */
    @Nullable
    ErrorSpec create(RouteSegment segment, @Nullable Protection protection) {
        var faLsp = new FaLsp(instances.next(Layer.LIGHTPATH, segment.name()), protection);
        faLsp.capacity = capacityOf(segment);
        headed.put(segment.name(), faLsp);
        if (protection == null) {
            lightpaths.setUp(faLsp.key, faLsp, segment.hops(), LspAttributes.PLAIN);
        } else {
            listener.lightpathWanted(
                    faLsp.key, Lightpath.of(segment.hops(), segment.backup(), faLsp.capacity), protection);
        }
        return find(faLsp.key) == null ? lastFailure : null;
    }

    /** At the head end, an instance is in place from end to end. */
    void instanceUp(FaLsp faLsp, LightpathState instance) {
        if (faLsp.protection == null) {
            use(faLsp, instance);
        } else {
            listener.established(instance.key, Route.of(faLsp.segment(instance)), instance.switchingNanos);
        }
    }

    void use(FaLsp faLsp, LightpathState instance) {
        faLsp.working = instance;
        if (!faLsp.wasUp) {
            faLsp.wasUp = true;
            environment.emit(environment
                    .event(Event.Kind.LIGHTPATH_UP)
                    .lightpath(faLsp.key.id())
                    .route(Route.of(faLsp.segment(instance))));
        }
        availability.lightpathChanged(faLsp.key.id());
        client.faLspUp(faLsp);
    }

    /** At the head end. */
    void instanceFailed(FaLsp faLsp, LightpathState instance, ErrorSpec error) {
        if (faLsp.protection == null) {
            giveUp(faLsp, error);
            return;
        }
        if (instance.equals(faLsp.working)) {
            faLsp.working = null;
            availability.lightpathChanged(faLsp.key.id());
        }
        listener.failed(instance.key, error);
    }

    /** At the head end, a lightpath that has no instance left is lost with all of its connections. */
    void giveUp(FaLsp faLsp, ErrorSpec error) {
        lastFailure = error.withLightpath(faLsp.key.id());
        forget(faLsp);
        client.faLspFailed(faLsp, lastFailure);
    }

    /** A connection has left it, at either end. */
    void userLeft(FaLsp faLsp) {
        availability.switchChanged();
        if (find(faLsp.key) == null) {
            return;
        }
        if (faLsp.key.head() != environment.node()) {
            checkTail(faLsp);
        } else if (!faLsp.users.isEmpty() || pinned.contains(faLsp.key.id())) {
            availability.lightpathChanged(faLsp.key.id());
        } else {
            forget(faLsp);
            if (faLsp.protection == null) {
                lightpaths.abandon(faLsp.key);
            } else {
                listener.lightpathUnwanted(faLsp.key.id());
            }
        }
    }

    private void forget(FaLsp faLsp) {
        headed.remove(faLsp.key.id());
        if (faLsp.wasUp) {
            environment.emit(environment.event(Event.Kind.LIGHTPATH_DOWN).lightpath(faLsp.key.id()));
            availability.lightpathChanged(faLsp.key.id());
        }
    }

    /** At the tail end. */
    void instanceArrived(FaLsp faLsp) {
        faLsp.instances++;
        if (ending.putIfAbsent(faLsp.key, faLsp) == null) {
            client.faLspArrived(faLsp);
        }
    }

    /** At the tail end. */
    void instanceLeft(FaLsp faLsp) {
        faLsp.instances--;
        checkTail(faLsp);
    }

    /** A lightpath that recovers by itself waits here for its next instance, as long as its head end could send one. */
    private void checkTail(FaLsp faLsp) {
        if (faLsp.instances > 0 || find(faLsp.key) == null) {
            return;
        }
        boolean inUse = faLsp.protection != null && !faLsp.users.isEmpty();
        if (inUse && delivery.reaches(faLsp.key.head())) {
            return;
        }
        ending.remove(faLsp.key);
        if (inUse) {
            client.faLspFailed(faLsp, ErrorSpec.at(environment.node(), ErrorSpec.Code.STATE_LOST));
        }
        client.faLspLeft(faLsp);
    }
}
