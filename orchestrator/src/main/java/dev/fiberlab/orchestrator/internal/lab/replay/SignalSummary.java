package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The little of a signal that a ladder needs.
 *
 * @param lightpaths those that a connection's signal asks for
 */
record SignalSummary(String kind, List<MessageSubject> subjects, String remark, List<String> lightpaths) {
    static SignalSummary of(Signal signal) {
        if (signal instanceof RsvpMessage.LightpathPath path) {
            return of("Path", path.lsp(), role(path.attributes()));
        } else if (signal instanceof RsvpMessage.ConnectionPath path) {
            return of("Path", path.lsp(), role(path.attributes())).naming(path.route());
        } else if (signal instanceof RsvpMessage.LightpathResv resv) {
            return of("Resv", resv.lsp(), "");
        } else if (signal instanceof RsvpMessage.ConnectionResv resv) {
            return of("Resv", resv.lsp(), "");
        } else if (signal instanceof RsvpMessage.PathErr error) {
            return of("PathErr", error.lsp(), words(error.error().code().name()));
        } else if (signal instanceof RsvpMessage.PathTear tear) {
            return of("PathTear", tear.lsp(), "");
        } else if (signal instanceof RsvpMessage.TearConfirm confirm) {
            return of("TearConfirm", confirm.lsp(), "");
        } else if (signal instanceof RsvpMessage.Activate activate) {
            return of("Activate", activate.lsp(), "");
        } else if (signal instanceof RsvpMessage.Select select) {
            return of("Select", select.lsp(), "");
        } else if (signal instanceof RsvpMessage.Notify notify) {
            return new SignalSummary(
                    "Notify",
                    notify.lsps().stream().map(MessageSubject::of).distinct().toList(),
                    "",
                    List.of());
        } else if (signal instanceof PcepMessage.PcReq request) {
            return of(
                    "PCE request", request.lsp(), request.request().need() == PathRequest.Need.BACKUP ? "backup" : "");
        } else if (signal instanceof PcepMessage.PcRep reply) {
            return of("PCE reply", reply.lsp(), reply.route().isEmpty() ? "no path" : "")
                    .naming(reply.route(), reply.backup());
        }
        return new SignalSummary(words(signal.type()), List.of(), "", List.of());
    }

    private static SignalSummary of(String kind, LspKey lsp, String remark) {
        return new SignalSummary(kind, List.of(MessageSubject.of(lsp)), remark, List.of());
    }

    private SignalSummary naming(Route... routes) {
        return new SignalSummary(
                kind,
                subjects,
                remark,
                Stream.of(routes)
                        .flatMap(route -> route.segments().stream())
                        .map(RouteSegment::name)
                        .toList());
    }

    private static String role(LspAttributes attributes) {
        return switch (attributes.role()) {
            case DEDICATED_BACKUP, SHARED_BACKUP -> "backup";
            case REPLACEMENT -> "home route";
            default -> "";
        };
    }

    private static String words(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
