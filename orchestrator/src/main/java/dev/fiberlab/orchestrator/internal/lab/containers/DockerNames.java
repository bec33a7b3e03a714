package dev.fiberlab.orchestrator.internal.lab.containers;

import dev.fiberlab.orchestrator.internal.lab.hosting.LabConfig;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What Docker calls the parts of one lab. Every name is a DNS label, whatever the nodes are called. */
final class DockerNames {
    static final String LAB_LABEL = "dev.fiberlab.lab";
    static final String SPEAKER_LABEL = "dev.fiberlab.speaker";

    // Swarm joins the project and the service into a name of at most 63 characters.
    private static final int LAB_LENGTH = 14;
    private static final int ID_LENGTH = 6;
    private static final int NODE_LENGTH = 20;

    private final String project;
    private final List<String> services = new ArrayList<>();

    DockerNames(LabFolder folder, LabConfig lab) {
        project = projectOf(folder.name(), folder.id());
        Set<String> taken = new HashSet<>();
        for (int node = 0; node < lab.speakerCount() - 1; node++) {
            // Without the prefix, a resolver would take a node called 7 for the address 0.0.0.7.
            String slug = slug(lab.name(node), NODE_LENGTH);
            String service = "node-" + slug;
            // No slug holds two hyphens in a row, so a numbered name is never another node's plain one.
            services.add(
                    !slug.isEmpty() && taken.add(service) ? service : service + (slug.isEmpty() ? "-" : "--") + node);
        }
        services.add("pce");
    }

    static String projectOf(String lab, String id) {
        return "fiberlab-" + slug(lab, LAB_LENGTH) + "-" + id.substring(0, ID_LENGTH);
    }

    private static String slug(String name, int maxLength) {
        String slug = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-", "");
        return slug.substring(0, Math.min(slug.length(), maxLength)).replaceAll("-$", "");
    }

    String project() {
        return project;
    }

    /** By speaker. */
    List<String> services() {
        return services;
    }

    String service(int speaker) {
        return services.get(speaker);
    }

    String container(String service) {
        return project + "-" + service;
    }

    String address(int speaker) {
        return service(speaker) + ":" + AgentImage.GRPC_PORT;
    }
}
