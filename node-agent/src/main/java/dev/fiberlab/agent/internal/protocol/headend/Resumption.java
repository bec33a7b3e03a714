package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.dataplane.RecoveryStore;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.NotesProto.ServiceNote;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes up, after a restart, what the head end had noted in its switch. No traffic is touched. */
final class Resumption {
    private final Environment environment;
    private final RecoveryStore notebook;
    private final Signaling signaling;
    private final Attempts attempts;
    private final Protector protector;

    Resumption(
            Environment environment,
            RecoveryStore notebook,
            Signaling signaling,
            Attempts attempts,
            Protector protector) {
        this.environment = environment;
        this.notebook = notebook;
        this.signaling = signaling;
        this.attempts = attempts;
        this.protector = protector;
    }

    /** Hands over each service that lives on, before anything is done for it. */
    void run(Consumer<Service> keep) {
        List<ServiceNote> notes = notebook.services();
        signaling.recall(notes.stream()
                .filter(ServiceNote::hasWorking)
                .flatMap(note -> Stream.of(note.getWorking(), note.getSpare()))
                .collect(Collectors.toSet())::contains);
        List<Service> services = new ArrayList<>();
        for (ServiceNote note : notes) {
            Service service = recall(note);
            if (note.hasWorking() || (note.hasHit() && !note.hasCarrier())) {
                keep.accept(service);
                services.add(service);
            } else {
                giveUp(service);
            }
        }
        // Lightpaths first, since connections depend on them.
        services.sort(Comparator.comparing(service -> service.name.layer()));
        services.forEach(this::resume);
        signaling.resume();
    }

    private Service recall(ServiceNote note) {
        var service = new Service(note.getOrder(), note.hasCarrier() ? note.getCarrier() : null);
        service.begin(environment.nowNanos(), note.hasHit() ? note.getHit() : null);
        service.phase = note.hasWorking() ? Service.Phase.UP : Service.Phase.PAUSED;
        service.lsp = note.getWorking();
        service.route = note.getRouteList();
        service.spare.home = note.getHomeList();
        service.spare.lsp = note.getSpare();
        service.spare.role = note.hasSpare() ? note.getSpareRole() : service.spare.role;
        service.spare.route = note.getSpareRouteList();
        return service;
    }

    private void giveUp(Service service) {
        notebook.eraseService(service.name.layer(), service.name.id());
        environment.emit(
                service.carrier == null
                        ? service.event(environment, Event.Kind.BLOCKED).setRefusal(Refusals.RESTARTED)
                        : service.event(environment, Event.Kind.LIGHTPATH_DOWN));
    }

    private void resume(Service service) {
        if (service.phase == Service.Phase.PAUSED) {
            attempts.pause(service);
            return;
        }
        protector.resume(service);
        if (signaling.holds(service.lsp)) {
            attempts.carryOn(service);
        } else {
            attempts.recover(
                    service,
                    ErrorSpec.newBuilder()
                            .setCode(ErrorSpec.Code.STATE_LOST)
                            .setNode(environment.node())
                            .build());
        }
    }
}
