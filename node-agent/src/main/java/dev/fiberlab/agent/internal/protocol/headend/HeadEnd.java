package dev.fiberlab.agent.internal.protocol.headend;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.dataplane.RecoveryStore;
import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.LspIdAllocator;
import dev.fiberlab.agent.internal.protocol.headend.Service.Phase;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.agent.internal.protocol.validation.Segments;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.LsaHeader;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.ManagementProto.SpeakerSnapshot;
import dev.fiberlab.proto.internal.PcepProto.PathReply;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.RouteProto.Survival;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps the paths that start at this node, and hands each order, answer and failure to whatever deals with it. */
public final class HeadEnd implements Signaling.Listener {
    private static final int MAX_FIRST_SETUPS = 1024;

    private final Environment environment;
    private final RecoveryStore notebook;
    private final int capacity;
    private final Signaling signaling;
    private final PceClient pce;
    private final LspIdAllocator instances;
    private final Protector protector;
    private final Attempts attempts;
    private final PinnedLightpaths pins;
    private final Map<Service.Name, Service> services = new LinkedHashMap<>();
    /** Requested, and neither up nor ended yet. */
    private final Set<Service> newcomers = new HashSet<>();

    private final HoldOffTimer retryWaiting;

    public HeadEnd(
            Environment environment,
            OpticalSwitch hardware,
            Router router,
            Signaling.Availability availability,
            Computation computation,
            List<Segment> pinned) {
        this.environment = environment;
        capacity = hardware.equipment().capacity();
        notebook = hardware.notebook();
        instances = new LspIdAllocator(environment);
        pce = new PceClient(
                environment,
                router,
                computation,
                new PceClient.Client() {
                    @Override
                    public Collection<Service> services() {
                        return services.values();
                    }

                    @Override
                    public void receive(PathReply reply) {
                        HeadEnd.this.receive(reply);
                    }
                },
                new HoldOffTimer(environment.scheduler(), 0, this::routesChanged)::request);
        signaling = new Signaling(environment, hardware, router, instances, availability, this);
        LinkStateDatabase database = router.database();
        protector = new Protector(environment, database, signaling, pce, instances, notebook);
        attempts = new Attempts(environment, database, signaling, pce, instances, protector, notebook, this::forget);
        pins = new PinnedLightpaths(environment, database, signaling, pinned);
        retryWaiting = new HoldOffTimer(environment.scheduler(), 0, () -> each(Service::isWaiting, attempts::retry));
        router.routes().addListener(this::routesChanged);
        database.addListener((key, before, after) -> {
            if (key.kind() == LsaHeader.Kind.LINK
                    && hasMoreLight(before, after)
                    && database.isLit(key.origin(), key.link(), 0)) {
                repaired(link -> link == key.link());
            } else if (after != null
                    && after.getLink().getControlUp()
                    && (before == null || !before.getLink().getControlUp())) {
                // A node that could not be signaled may be back.
                repaired(link -> false);
            }
        });
    }

    private static boolean hasMoreLight(@Nullable LsaBody before, @Nullable LsaBody after) {
        return after != null
                && (before == null
                        || !before.getLink().getLit()
                        || (before.getLink().getDarkFibers() & ~after.getLink().getDarkFibers()) != 0);
    }

    public Signaling signaling() {
        return signaling;
    }

    /** Call before anything else. */
    public void resume() {
        new Resumption(environment, notebook, signaling, attempts, protector)
                .run(service -> services.put(service.name, service));
    }

    public void start() {
        signaling.start();
        pins.start();
    }

    public void peerRestarted(int node) {
        signaling.peerRestarted(node);
        each(service -> service.order.getTarget() == node, protector::selectAgain);
    }

    public void connect(ConnectionOrder order) {
        var service = new Service(order, null);
        if (services.putIfAbsent(service.name, service) != null) {
            throw new IllegalArgumentException("the connection " + order.getId() + " exists already");
        }
        Event.Builder requested = service.event(environment, Event.Kind.REQUESTED);
        service.begin(requested.getAtNanos(), null);
        environment.emit(requested);
        if (newcomers.size() == MAX_FIRST_SETUPS) {
            attempts.endRound(service, Refusals.OVERLOADED);
            return;
        }
        newcomers.add(service);
        notebook.write(ServiceNotes.of(service));
        attempts.begin(service);
    }

    @Override
    public void lightpathWanted(LspKey carrier, Segment route, Survival survival) {
        var service = new Service(
                ConnectionOrder.newBuilder()
                        .setId(carrier.getId())
                        .setSource(environment.node())
                        .setTarget(Segments.tail(route))
                        .setRate(capacity)
                        .setProtection(survival.getScheme())
                        .setLightpathLevel(true)
                        .setDisjointness(survival.getDisjointness())
                        .build(),
                carrier);
        services.put(service.name, service);
        service.begin(environment.nowNanos(), null);
        service.lsp = instances.next(Layer.LIGHTPATH, carrier.getId());
        attempts.signal(
                service,
                List.of(route),
                route.getBackupCount() == 0
                        ? List.of()
                        : List.of(route.toBuilder()
                                .clearHops()
                                .addAllHops(route.getBackupList())
                                .build()));
    }

    @Override
    public void lightpathUnwanted(String id) {
        Service service = requireNonNull(services.get(new Service.Name(Layer.LIGHTPATH, id)));
        forget(service);
        pce.reportGone(service);
        attempts.abandon(service);
    }

    public void receive(PathReply reply) {
        dispatch(
                reply.getLsp(),
                service -> attempts.receive(service, reply),
                service -> protector.receive(service, reply));
    }

    @Override
    public void established(LspKey lsp, List<Segment> route, long switchingNanos) {
        Consumer<Service> checkUp = service -> {
            service.switchingNanos = switchingNanos;
            attempts.checkUp(service);
            if (service.phase == Phase.UP) {
                newcomers.remove(service);
            }
        };
        Consumer<Service> working = service -> service.route = route;
        Consumer<Service> spare = service -> protector.established(service, route);
        dispatch(lsp, working.andThen(checkUp), spare.andThen(checkUp));
    }

    @Override
    public void failed(LspKey lsp, ErrorSpec error) {
        Service service = services.get(Service.Name.of(lsp));
        if (service != null && service.phase == Phase.UP) {
            dispatch(lsp, hit -> attempts.recover(hit, error), exposed -> protector.failed(exposed, error));
        } else {
            dispatch(lsp, failed -> attempts.setupFailed(failed, error), failed -> attempts.setupFailed(failed, error));
        }
    }

    @Override
    public void selected(LspKey lsp) {
        dispatch(lsp, promotedMeanwhile -> {}, service -> {
            if (service.spare.phase == SecondaryLsp.Phase.SELECTING) {
                LspKey retired = service.lsp;
                protector.promote(service);
                service.spare.home = List.of();
                environment.emit(service.event(environment, Event.Kind.REVERTED).setInstance(retired.getInstance()));
                attempts.carryOn(service);
                signaling.abandon(retired);
            }
        });
    }

    /** By whether the instance is the path's working one or its spare. One that is neither is out of date. */
    private void dispatch(LspKey lsp, Consumer<Service> ifWorking, Consumer<Service> ifSpare) {
        Service service = services.get(Service.Name.of(lsp));
        if (service != null && service.lsp.equals(lsp)) {
            ifWorking.accept(service);
        } else if (service != null && service.spare.lsp.equals(lsp)) {
            ifSpare.accept(service);
        }
    }

    private void repaired(Predicate<Integer> links) {
        attempts.repairs++;
        pins.retry();
        each(Service::isWaiting, service -> service.round.failedRounds = 0);
        each(service -> service.phase == Phase.UP, service -> protector.repaired(service, links));
        retryWaiting.request();
    }

    /** Requests that are open go out again if the PCE has been lost, or has come back. */
    private void routesChanged() {
        // Finding the PCE takes a shortest path search, which a node that is not waiting for it can do without.
        boolean caughtUp = pce.catchUp();
        each(service -> service.phase == Phase.COMPUTING && (caughtUp || !pce.isInUse()), attempts::attempt);
        each(
                service -> service.spare.phase == SecondaryLsp.Phase.COMPUTING && (caughtUp || !pce.isInUse()),
                protector::askAgain);
    }

    public void disconnect(String id) {
        Service service = services.get(new Service.Name(Layer.CONNECTION, id));
        if (service == null || service.phase == Phase.RELEASING) {
            return;
        }
        notebook.eraseService(Layer.CONNECTION, id);
        environment.emit(service.event(environment, Event.Kind.RELEASING));
        pce.reportGone(service);
        Runnable unconfirmed = () -> {
            forget(service);
            environment.emit(service.event(environment, Event.Kind.RELEASED));
        };
        attempts.abandon(service);
        if (service.phase == Phase.UP && !service.isBranch()) {
            attempts.enter(service, Phase.RELEASING, environment.timers().setupTimeoutNanos(), unconfirmed);
            signaling.confirmTeardown(service.lsp, service.route);
        } else {
            unconfirmed.run();
        }
    }

    @Override
    public void released(LspKey lsp) {
        Service service = services.get(Service.Name.of(lsp));
        if (service != null && service.lsp.equals(lsp) && service.phase == Phase.RELEASING) {
            forget(service);
            Event.Builder released = service.event(environment, Event.Kind.RELEASED);
            environment.emit(released.setDurationNanos(released.getAtNanos() - service.phaseAtNanos));
        }
    }

    public boolean isQuiet() {
        return signaling.isQuiet()
                && services.values().stream()
                        .allMatch(service ->
                                (service.phase == Phase.UP || service.phase == Phase.DOWN) && service.spare.isQuiet());
    }

    public void describe(SpeakerSnapshot.Builder snapshot) {
        snapshot.addAllPinned(pins.ids());
        services.values().forEach(service -> ServiceNotes.describe(ServiceNotes.of(service), snapshot));
    }

    private void forget(Service service) {
        service.enter(
                Phase.RELEASING, service.phase == Phase.RELEASING ? service.phaseAtNanos : environment.nowNanos());
        service.spare.waitToRestore.cancel();
        services.remove(service.name);
        newcomers.remove(service);
        notebook.eraseService(service.name.layer(), service.name.id());
    }

    /** What one action does may put another path out of the question, so the filter is applied again. */
    private void each(Predicate<Service> filter, Consumer<Service> action) {
        if (services.isEmpty()) {
            return;
        }
        for (Service service : services.values().stream().filter(filter).toList()) {
            if (filter.test(service)) {
                action.accept(service);
            }
        }
    }
}
