package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one advertisement should say. */
final class ExpectedAdvertisement {
    /** Routes, bitmaps and node numbers would mean nothing to a user. */
    private static final Set<String> NOT_SHOWN = Set.of("neighbor", "free_channels", "route", "protection");

    final LsaKey subject;
    private final @Nullable LsaBody expected;

    // Nearly all speakers hold the same body, so the last verdict is kept.
    private @Nullable LsaBody judged;
    private String verdict = "";

    /** Without a body, the advertisement only has to exist. */
    ExpectedAdvertisement(LsaKey subject, @Nullable LsaBody expected) {
        this.subject = subject;
        this.expected = expected;
    }

    /** How a body differs from the expected one, or nothing if it does not. */
    String difference(LsaBody held) {
        if (expected != null && !held.equals(judged)) {
            judged = held;
            verdict = held.getClass().equals(expected.getClass())
                    ? compare(fields(held), fields(expected))
                    : "has a body of the wrong kind";
        }
        return verdict;
    }

    private static String compare(Map<String, Object> held, Map<String, Object> expected) {
        StringJoiner differences = new StringJoiner(", ", "has ", "").setEmptyValue("");
        expected.forEach((name, truth) -> {
            if (!truth.equals(held.get(name))) {
                differences.add(
                        NOT_SHOWN.contains(name)
                                ? "the wrong " + name
                                : name + " " + held.get(name) + " instead of " + truth);
            }
        });
        return differences.toString();
    }

    /** By the names that a violation gives them. The order of SRLGs does not count. */
    private static Map<String, Object> fields(LsaBody body) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (body instanceof LsaBody.NodeLsa lsa) {
            fields.put("capacity", lsa.node().capacity());
            fields.put("conversion_range", lsa.node().conversion().range());
            fields.put("transceivers", lsa.node().transceivers());
            fields.put("free_transmitters", lsa.node().freeTransmitters());
            fields.put("free_receivers", lsa.node().freeReceivers());
            fields.put("epoch", lsa.epoch());
            fields.put("splitting", lsa.node().splitting());
        } else if (body instanceof LsaBody.LinkLsa lsa) {
            fields.put("neighbor", lsa.link().neighbor());
            fields.put("km", lsa.link().km());
            fields.put("control_up", lsa.controlUp());
            fields.put("lit", lsa.link().lit());
            fields.put("sends", lsa.link().sends());
            fields.put("fibers", lsa.link().fibers());
            fields.put("wavelengths", lsa.link().wavelengths());
            fields.put("free_channels", lsa.link().free());
            fields.put("unreserved", lsa.unreserved());
            fields.put("largest_connection", lsa.largestConnection());
            fields.put("srlgs", new TreeSet<>(lsa.link().srlgs()));
            fields.put("dark_fibers", lsa.link().darkFibers());
        } else if (body instanceof LsaBody.LightpathLsa lsa) {
            RouteSegment route = lsa.route();
            fields.put("route", List.of(route.name(), route.instance(), route.hops(), route.backup()));
            fields.put("unreserved", lsa.unreserved());
            fields.put("srlgs", new TreeSet<>(lsa.srlgs()));
            fields.put("protection", Optional.ofNullable(lsa.protection()));
            fields.put("pinned", lsa.pinned());
        }
        return fields;
    }
}
