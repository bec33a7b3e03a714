package dev.fiberlab.orchestrator.internal.benchmark;

import java.io.IOException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Figure 6.7 of Saleh's thesis, made again with all six online algorithms. */
final class GroupBlocking {
    private record Network(String topology, int wavelengths, int transceivers) {}

    private static final List<Network> NETWORKS = List.of(new Network("eon", 48, 30), new Network("usnet", 64, 40));
    private static final List<Integer> RATES = List.of(1, 3, 9, 12, 24, 36, 48);

    private GroupBlocking() {}

    static void addTo(Page page) throws IOException {
        page.heading("Blocking of arriving groups");
        for (Network network : NETWORKS) {
            var plot = new Plot("Figure 6.7: groups at 0.5 Erlang (" + network.topology() + ")", "Rate in 48ths of a wavelength", "Groups blocked (%)", false);
            for (int rate : RATES) {
                for (JsonNode result : simulate(network, rate).get("results")) {
                    plot.add(result.get("algorithm").asText(), rate,
                            100 * result.get("request_blocking").asDouble(),
                            100 * result.requiredAt("/request_blocking_ci/0").asDouble(),
                            100 * result.requiredAt("/request_blocking_ci/1").asDouble());
                }
            }
            page.plot("group-blocking-" + network.topology(), plot);
        }
    }

    private static JsonNode simulate(Network network, int rate) {
        return Launcher.json("simulate --algorithm lch,mh,uh,hbh-mtu,hbh-ltu,aoh --capacity 48 --load 0.5 --requests 2000 --warm-up 20 --topology "
                + network.topology() + " --wavelengths " + network.wavelengths() + " --transceivers " + network.transceivers() + " --rates " + rate);
    }
}
