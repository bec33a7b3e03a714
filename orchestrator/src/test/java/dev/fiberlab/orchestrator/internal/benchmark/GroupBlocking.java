package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;

/** Figure 6.7(b) of Saleh's thesis, made again with all six online algorithms. */
final class GroupBlocking {
    private static final String SIMULATE =
            "simulate --algorithm lch,mh,uh,hbh-mtu,hbh-ltu,aoh --topology usnet --wavelengths 64"
                    + " --transceivers 40 --capacity 48 --load 0.5 --requests 2000 --warm-up 20 --rates ";
    private static final List<Integer> RATES = List.of(1, 3, 9, 12, 24, 36, 48);

    private GroupBlocking() {}

    static void addTo(Page page) throws IOException {
        var plot = new Plot(
                "Figure 6.7: groups at 0.5 Erlang (usnet)",
                "Rate in 48ths of a wavelength",
                "Groups blocked (%)",
                false);
        for (int rate : RATES) {
            for (JsonNode result : Launcher.json(SIMULATE + rate).get("results")) {
                plot.add(
                        result.get("algorithm").asText(),
                        rate,
                        100 * result.get("request_blocking").asDouble(),
                        100 * result.requiredAt("/request_blocking_ci/0").asDouble(),
                        100 * result.requiredAt("/request_blocking_ci/1").asDouble());
            }
        }
        page.heading("Blocking of arriving groups");
        page.plot("group-blocking", plot);
    }
}
