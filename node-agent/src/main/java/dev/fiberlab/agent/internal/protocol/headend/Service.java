package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.LspIdAllocator;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.agent.internal.protocol.environment.Tracer;
import dev.fiberlab.agent.internal.protocol.validation.Segments;
import dev.fiberlab.proto.internal.ManagementProto.AttemptTimes;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.ManagementProto.PlannedRoutes;
import dev.fiberlab.proto.internal.RouteProto.Chain;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.GroupLeg;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteProto.Role;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.RouteProto.Survival;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import dev.fiberlab.proto.internal.TraceProto.SignalingStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a head end remembers of a path that it keeps up: a connection, or a lightpath that recovers by itself. */
final class Service {
    enum Phase {
        COMPUTING,
        SIGNALING,
        UP,
        /** A round of attempts has failed, perhaps only because databases lag, and one more follows shortly. */
        PAUSED,
        /** Waits for a repair, or for its next retry. */
        DOWN,
        RELEASING
    }

    record Name(Layer layer, String id) {
        /** A branch is ordered and released as a connection is. */
        static Name of(LspKey key) {
            return new Name(key.getLayer() == Layer.BRANCH ? Layer.CONNECTION : key.getLayer(), key.getId());
        }
    }

    final Name name;
    /** For a lightpath, it has the lightpath's name, its tail end and the capacity of a wavelength. */
    final ConnectionOrder order;

    final Survival survival;
    /** A lightpath's lasting identity. */
    final @Nullable LspKey carrier;

    Phase phase = Phase.COMPUTING;
    long phaseAtNanos;
    /** The present attempt, or the instance in use. */
    LspKey lsp = LspKey.getDefaultInstance();
    /** As recorded, once the Resv is here. */
    List<Segment> route = List.of();

    long switchingNanos;
    /** The present attempt is the activation of a shared backup. */
    boolean activating;

    Scheduler.Timer timer = Scheduler.Timer.NONE;
    /** The PCE counts resources for this path, and must be told if it ends. */
    boolean countedByPce;

    /** What took the path down. Null until it has been up and hit. */
    @Nullable
    ErrorSpec hit;
    /** The time of the request, or of the hit. */
    long sinceNanos;

    AttemptTimes.Builder times = AttemptTimes.newBuilder();
    final Round round = new Round();
    long repairsAtRoundStart;
    final SecondaryLsp spare = new SecondaryLsp();

    Service(ConnectionOrder order, @Nullable LspKey carrier) {
        this.order = order;
        this.carrier = carrier;
        name = new Name(carrier == null ? Layer.CONNECTION : Layer.LIGHTPATH, order.getId());
        survival = survival(order);
    }

    static Survival survival(ConnectionOrder order) {
        return Survival.newBuilder()
                .setScheme(order.getProtection())
                .setLightpathLevel(order.getLightpathLevel())
                .setDisjointness(order.getDisjointness())
                .build();
    }

    /** Whether it is to have a backup of its own. */
    boolean isProtected() {
        boolean hasBackups =
                order.getProtection() == ProtectionScheme.DEDICATED || order.getProtection() == ProtectionScheme.SHARED;
        return hasBackups && order.getLightpathLevel() == (carrier != null);
    }

    Purpose.Builder purpose(Role role) {
        return Purpose.newBuilder()
                .setRole(role)
                .setSurvival(survival)
                .setTree(order.getLeg().getTree())
                .addAllStreams(order.getLeg().getStreamsList());
    }

    boolean isBranch() {
        return order.getLeg().getShape() == GroupLeg.Shape.BRANCH;
    }

    LspKey nextInstance(LspIdAllocator instances) {
        return instances.next(isBranch() ? Layer.BRANCH : name.layer(), name.id());
    }

    static List<RouteHop> hops(List<Segment> route) {
        return route.stream().flatMap(segment -> segment.getHopsList().stream()).toList();
    }

    Event.Builder event(Environment environment, Event.Kind kind) {
        return carrier == null
                ? environment.event(kind).setConnection(order.getId())
                : environment.event(kind).setLightpath(order.getId());
    }

    /** Starts the clock for a setup or an outage. */
    void begin(long nowNanos, @Nullable ErrorSpec cause) {
        hit = cause;
        sinceNanos = nowNanos;
        phaseAtNanos = nowNanos;
        times = AttemptTimes.newBuilder();
        round.forget();
        route = List.of();
    }

    /** Books the time of the phase that ends, and cancels its timer. */
    void enter(Phase next, long nowNanos) {
        long spentNanos = nowNanos - phaseAtNanos;
        if (phase == Phase.COMPUTING) {
            times.setComputationNanos(times.getComputationNanos() + spentNanos);
        } else if (phase == Phase.SIGNALING) {
            times.setSignalingNanos(times.getSignalingNanos() + spentNanos);
        }
        timer.cancel();
        phase = next;
        phaseAtNanos = nowNanos;
        activating = false;
    }

    void up(long nowNanos) {
        // A lightpath may have begun to settle before this connection joined it.
        long waitedNanos = Math.min(switchingNanos, nowNanos - phaseAtNanos);
        enter(Phase.UP, nowNanos);
        times.setSwitchingNanos(waitedNanos).setSignalingNanos(times.getSignalingNanos() - waitedNanos);
    }

    /** What the plan has for this failure, which holds only while the connection is on its planned route. Otherwise nothing. */
    List<Segment> storedRouting(ErrorSpec error) {
        PlannedRoutes planned = order.getPlanned();
        return error.getCode() == ErrorSpec.Code.LINK_DOWN
                        && Segments.haveSameNames(route, planned.getWorking().getSegmentsList())
                ? planned.getRecoveryOrDefault(error.getLink(), Chain.getDefaultInstance())
                        .getSegmentsList()
                : List.of();
    }

    /** Call once it has entered a phase. */
    void trace(Tracer tracer) {
        SignalingStep.Stage.Work work = switch (phase) {
            case COMPUTING -> SignalingStep.Stage.Work.COMPUTING;
            case SIGNALING -> SignalingStep.Stage.Work.SIGNALING;
            case UP -> SignalingStep.Stage.Work.UP;
            case PAUSED, DOWN, RELEASING -> SignalingStep.Stage.Work.WAITING;
        };
        tracer.entered(name.layer(), name.id(), work, phaseAtNanos);
    }

    boolean isWaiting() {
        return phase == Phase.PAUSED || phase == Phase.DOWN;
    }

    /** The cut that an unprotected connection must see repaired before it is signaled again. */
    @Nullable
    ErrorSpec awaitedCut() {
        boolean cut = hit != null
                && (hit.getCode() == ErrorSpec.Code.LINK_DOWN || hit.getCode() == ErrorSpec.Code.FIBER_DOWN);
        return cut && order.getProtection() == ProtectionScheme.NONE ? hit : null;
    }
}
