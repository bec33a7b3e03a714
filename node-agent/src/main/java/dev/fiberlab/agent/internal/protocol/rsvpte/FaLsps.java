package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.LspIdAllocator;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.NotesProto.CarrierNote;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.RouteProto.Survival;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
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
        void carrierArrived(FaLsp carrier);

        /** At the tail end. */
        void carrierLeft(FaLsp carrier);

        /** At the head end, for the first time or again. */
        void carrierUp(FaLsp carrier);

        /** At either end, for good. */
        void carrierFailed(FaLsp carrier, ErrorSpec error);
    }

    final LightpathSignaling lightpaths;
    final Set<String> pinned = new HashSet<>();

    private final Environment environment;
    private final Delivery delivery;
    private final Signaling.Availability availability;
    private final Signaling.Listener listener;
    private final Client client;
    private final LspIdAllocator instances;
    private final Map<String, FaLsp> headed = new HashMap<>();
    private final Map<LspKey, FaLsp> ending = new LinkedHashMap<>();
    /** Why the last lightpath that was given up failed. */
    private ErrorSpec lastFailure = ErrorSpec.getDefaultInstance();

    FaLsps(Signaling.Context context, Client client) {
        environment = context.environment();
        delivery = context.router().delivery();
        availability = context.availability();
        listener = context.listener();
        instances = context.instances();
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
        FaLsp carrier = key.getHead() == environment.node() ? headed.get(key.getId()) : ending.get(key);
        return carrier != null && carrier.key.equals(key) ? carrier : null;
    }

    /** After a restart. One that starts here was up, or it would not have been noted. */
    FaLsp recall(CarrierNote note, int transceiver) {
        FaLsp carrier = find(note.getKey());
        if (carrier == null) {
            carrier = new FaLsp(note.getKey(), note.hasSurvival() ? note.getSurvival() : null);
            carrier.transceiver = transceiver;
            carrier.wasUp = carrier.key.getHead() == environment.node();
            if (carrier.wasUp) {
                headed.put(carrier.key.getId(), carrier);
            } else {
                ending.put(carrier.key, carrier);
            }
        }
        return carrier;
    }

    /** After a restart, advertises the lightpaths from here again, and ends those whose connections are gone. */
    void review() {
        List.copyOf(headed.values()).forEach(this::userLeft);
    }

    /** Starts a lightpath from here, or returns what stands in the way. */
    @Nullable
    ErrorSpec create(Segment segment, Survival survival) {
        var carrier = new FaLsp(
                instances.next(Layer.LIGHTPATH, segment.getLightpath()),
                survival.getLightpathLevel() ? survival : null);
        headed.put(segment.getLightpath(), carrier);
        if (carrier.survival == null) {
            lightpaths.setUp(carrier.key, carrier, segment.getHopsList(), Purpose.getDefaultInstance());
        } else {
            listener.lightpathWanted(carrier.key, segment, survival);
        }
        return find(carrier.key) == null ? lastFailure : null;
    }

    /** At the head end, an instance is in place from end to end. */
    void instanceUp(FaLsp carrier, LightpathState instance) {
        if (carrier.survival == null) {
            use(carrier, instance);
        } else {
            listener.established(instance.key, List.of(carrier.segment(instance)), instance.switchingNanos);
        }
    }

    void use(FaLsp carrier, LightpathState instance) {
        carrier.working = instance;
        if (!carrier.wasUp) {
            carrier.wasUp = true;
            environment.emit(environment
                    .event(Event.Kind.LIGHTPATH_UP)
                    .setLightpath(carrier.key.getId())
                    .addRoute(carrier.segment(instance)));
        }
        availability.lightpathChanged(carrier.key.getId());
        client.carrierUp(carrier);
    }

    /** At the head end. */
    void instanceFailed(FaLsp carrier, LightpathState instance, ErrorSpec error) {
        if (carrier.survival == null) {
            giveUp(carrier, error);
            return;
        }
        if (instance.equals(carrier.working)) {
            carrier.working = null;
            availability.lightpathChanged(carrier.key.getId());
        }
        listener.failed(instance.key, error);
    }

    /** At the head end, a lightpath that has no instance left is lost with all of its connections. */
    void giveUp(FaLsp carrier, ErrorSpec error) {
        lastFailure = error.toBuilder().setLightpath(carrier.key.getId()).build();
        forget(carrier);
        client.carrierFailed(carrier, lastFailure);
    }

    /** A connection has left it, at either end. */
    void userLeft(FaLsp carrier) {
        availability.switchChanged();
        if (find(carrier.key) == null) {
            return;
        }
        if (carrier.key.getHead() != environment.node()) {
            checkTail(carrier);
        } else if (!carrier.users.isEmpty() || pinned.contains(carrier.key.getId())) {
            availability.lightpathChanged(carrier.key.getId());
        } else {
            forget(carrier);
            if (carrier.survival == null) {
                lightpaths.abandon(carrier.key);
            } else {
                listener.lightpathUnwanted(carrier.key.getId());
            }
        }
    }

    private void forget(FaLsp carrier) {
        headed.remove(carrier.key.getId());
        if (carrier.wasUp) {
            environment.emit(environment.event(Event.Kind.LIGHTPATH_DOWN).setLightpath(carrier.key.getId()));
            availability.lightpathChanged(carrier.key.getId());
        }
    }

    /** At the tail end. */
    void instanceArrived(FaLsp carrier) {
        carrier.instances++;
        if (ending.putIfAbsent(carrier.key, carrier) == null) {
            client.carrierArrived(carrier);
        }
    }

    /** At the tail end. */
    void instanceLeft(FaLsp carrier) {
        carrier.instances--;
        checkTail(carrier);
    }

    /** A lightpath that recovers by itself waits here for its next instance, as long as its head end could send one. */
    private void checkTail(FaLsp carrier) {
        if (carrier.instances > 0 || find(carrier.key) == null) {
            return;
        }
        boolean inUse = carrier.survival != null && !carrier.users.isEmpty();
        if (inUse && delivery.reaches(carrier.key.getHead())) {
            return;
        }
        ending.remove(carrier.key);
        if (inUse) {
            client.carrierFailed(
                    carrier,
                    ErrorSpec.newBuilder()
                            .setCode(ErrorSpec.Code.STATE_LOST)
                            .setNode(environment.node())
                            .build());
        }
        client.carrierLeft(carrier);
    }
}
