package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.PcepProto.PathReply;
import dev.fiberlab.proto.internal.PcepProto.PathRequest;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SignalingProto.ConnectionPath;
import dev.fiberlab.proto.internal.SignalingProto.LightpathPath;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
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
        return switch (signal.getKindCase()) {
            case LIGHTPATH_PATH -> {
                LightpathPath path = signal.getLightpathPath();
                yield of("Path", path.getLsp(), role(path.getPurpose()));
            }
            case CONNECTION_PATH -> {
                ConnectionPath path = signal.getConnectionPath();
                yield of("Path", path.getLsp(), role(path.getPurpose())).naming(path.getExplicitRouteList().stream());
            }
            case LIGHTPATH_RESV -> of("Resv", signal.getLightpathResv().getLsp(), "");
            case CONNECTION_RESV -> of("Resv", signal.getConnectionResv().getLsp(), "");
            case PATH_ERR ->
                of(
                        "PathErr",
                        signal.getPathErr().getLsp(),
                        words(signal.getPathErr().getError().getCode()));
            case PATH_TEAR -> of("PathTear", signal.getPathTear().getLsp(), "");
            case TEAR_CONFIRM -> of("TearConfirm", signal.getTearConfirm().getLsp(), "");
            case ACTIVATE -> of("Activate", signal.getActivate().getLsp(), "");
            case SELECT -> of("Select", signal.getSelect().getLsp(), "");
            case NOTIFICATION ->
                new SignalSummary(
                        "Notify",
                        signal.getNotification().getLspsList().stream()
                                .map(MessageSubject::of)
                                .distinct()
                                .toList(),
                        "",
                        List.of());
            case PATH_REQUEST -> {
                PathRequest request = signal.getPathRequest();
                yield of("PCE request", request.getLsp(), request.getNeed() == PathRequest.Need.BACKUP ? "backup" : "");
            }
            case PATH_REPLY -> {
                PathReply reply = signal.getPathReply();
                yield of("PCE reply", reply.getLsp(), reply.getRouteCount() == 0 ? "no path" : "")
                        .naming(Stream.concat(reply.getRouteList().stream(), reply.getBackupList().stream()));
            }
            default -> new SignalSummary(words(signal.getKindCase()), List.of(), "", List.of());
        };
    }

    private static SignalSummary of(String kind, LspKey lsp, String remark) {
        return new SignalSummary(kind, List.of(MessageSubject.of(lsp)), remark, List.of());
    }

    private SignalSummary naming(Stream<Segment> segments) {
        return new SignalSummary(
                kind, subjects, remark, segments.map(Segment::getLightpath).toList());
    }

    private static String role(Purpose purpose) {
        return switch (purpose.getRole()) {
            case DEDICATED_BACKUP, SHARED_BACKUP -> "backup";
            case HOMEWARD -> "home route";
            default -> "";
        };
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
