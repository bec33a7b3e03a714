package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.proto.internal.v1.AuditResult;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.Failure;
import dev.fiberlab.proto.internal.v1.GroupInfo;
import dev.fiberlab.proto.internal.v1.ImpairmentInfo;
import dev.fiberlab.proto.internal.v1.LabEvent;
import dev.fiberlab.proto.internal.v1.Leg;
import dev.fiberlab.proto.internal.v1.RecoveryCounts;
import dev.fiberlab.proto.internal.v1.Span;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The phrases in which the commands of a running lab put its answers. */
final class LabPhrases {
    private LabPhrases() {}

    static String hops(List<Span> hops) {
        return hops.isEmpty()
                ? ""
                : hops.get(0).getFrom()
                        + hops.stream().map(hop -> " > " + hop.getTo()).collect(Collectors.joining());
    }

    /** A bar stands where one lightpath ends and the next begins. */
    private static String route(List<Leg> route) {
        return route.stream().map(leg -> hops(leg.getHopsList())).collect(Collectors.joining(" | "));
    }

    /** Its route, or why it has none. */
    static String routeOrReason(Connection connection) {
        return connection.getRouteCount() > 0 ? route(connection.getRouteList()) : why(connection);
    }

    /** Why it is not up, if that is known. */
    static String why(Connection connection) {
        return connection.getSourceDead()
                        && connection.getReason().isEmpty()
                        && Set.of("down", "pending").contains(connection.getStatus())
                ? "the agent of the source is dead"
                : connection.getReason();
    }

    static void controlFaults(List<String> dead, List<ImpairmentInfo> impairments, PrintWriter out) {
        if (!dead.isEmpty()) {
            out.println(Phrases.line("Dead now", String.join(", ", dead)));
        }
        impairments.forEach(each -> out.println(Phrases.line("In effect", each.getFault() + ": " + effects(each))));
    }

    private static String effects(ImpairmentInfo impairment) {
        return impairment.getLoss() >= 1
                ? "every message is lost"
                : Stream.of(
                                effect("loss", impairment.getLoss(), ""),
                                effect("delay", impairment.getDelayMs(), " ms"),
                                effect("duplication", impairment.getDuplication(), ""),
                                effect("reordering", impairment.getReordering(), ""))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining(", "));
    }

    private static Optional<String> effect(String name, double amount, String unit) {
        return amount == 0 ? Optional.empty() : Optional.of(name + " " + Numbers.format(amount) + unit);
    }

    static String protection(Connection connection) {
        return connection.getProtection() + (connection.getRecoveryLevel().equals("lightpath") ? " (lightpath)" : "");
    }

    static String heading(Connection connection) {
        return connection.getId() + " from " + connection.getSource() + " to " + connection.getTarget() + ", rate "
                + connection.getRate() + ", protection " + protection(connection) + ": " + connection.getStatus();
    }

    static void group(GroupInfo group, PrintWriter out) {
        out.println(Names.printable(group.getId() + " of " + String.join(", ", group.getMembersList()) + ", rate "
                + group.getRate() + ", " + group.getArchitecture() + (group.hasHub() ? " at " + group.getHub() : "")
                + ": " + group.getStatus()
                + (group.getStatus().equals("up") ? ", set up in " + Phrases.millis(group.getSetupMs()) + " ms" : "")
                + (group.getReason().isEmpty() ? "" : ", since " + group.getReason())));
        if (Set.of("up", "down").contains(group.getStatus())) {
            group.getLegsList()
                    .forEach(leg -> out.println(Names.printable("  " + leg.getId() + ": " + routeOrReason(leg))));
        }
    }

    static String recovery(RecoveryCounts counts) {
        return Phrases.count(counts.getAffected(), "connection") + " hit, " + counts.getRestored() + " restored, "
                + counts.getLost() + " lost";
    }

    static void clockError(double millis, PrintWriter out) {
        if (millis > 0) {
            out.println(Phrases.line(
                    "Clocks", "a time that spans two machines can be off by " + Phrases.millis(millis) + " ms"));
        }
    }

    static void audit(AuditResult audit, PrintWriter out) {
        out.println(Phrases.line(
                "Audit",
                audit.getViolations() == 0
                        ? Phrases.cleanAudit(audit.getTraced(), audit.getTracedGroups())
                        : "FAILED: " + Phrases.count(audit.getViolations(), "finding")));
        audit.getFindingsList().forEach(finding -> out.println(Phrases.line("", finding)));
        if (audit.getTrafficOnly()) {
            out.println(Phrases.trafficOnly(audit.getReason()));
        }
    }

    /** The columns have fixed widths, since events are printed as they come. */
    static String event(LabEvent event) {
        Failure error = event.getError();
        String details = Stream.of(
                        event.getConnection(),
                        event.getLightpath(),
                        event.hasFault() ? event.getFault() : event.hasLink() ? "link " + event.getLink() : "",
                        event.hasDurationMs() ? "in " + Phrases.millis(event.getDurationMs()) + " ms" : "",
                        route(event.getRouteList()),
                        event.hasError()
                                ? error.getCode() + (error.hasLink() ? " on " + error.getLink() : "") + " at "
                                        + error.getNode()
                                : "",
                        event.getReason())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  "));
        return Names.printable(String.format(
                        Locale.ROOT,
                        "%12.3f  %-14s  %-14s  %s",
                        event.getAtMs(),
                        event.getEvent(),
                        event.getNode(),
                        details))
                .stripTrailing();
    }

    static String eventHeadings() {
        return String.format("%12s  %-14s  %s", "At (ms)", "Event", "Node");
    }
}
