package dev.fiberlab.orchestrator.internal.formats.topology.generate;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.FileLimits;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;

/** The kinds of network that can be generated, and the sizes that each can have. */
public enum NetworkShape {
    RING,
    GRID,
    MANHATTAN,
    GABRIEL;

    private static final Setting<Integer> NODES = Setting.integer("nodes", 2, FileLimits.MAX_NODES)
            .help("Nodes in all. A grid or a Manhattan Street network is as square as they allow.");
    private static final Setting<Integer> ROWS =
            Setting.integer("rows", 1, FileLimits.MAX_NODES).help("Rows of a grid or a Manhattan Street network.");
    private static final Setting<Integer> COLUMNS =
            Setting.integer("columns", 1, FileLimits.MAX_NODES).help("Its columns. Default: as many as rows.");
    private static final Setting<Double> KM = Setting.decimal("km", "KM", 0, 10_000)
            .orElse("100")
            .help("Length of every link, or the mean in a Gabriel network.");

    public static final List<Setting<?>> SETTINGS = List.of(NODES, ROWS, COLUMNS, KM);

    private record Size(int rows, int columns) {}

    public Topology generate(Settings settings, long seed) {
        double km = settings.get(KM);
        return switch (this) {
            case RING -> NetworkGenerator.ring(nodes(settings, 3), km);
            case GABRIEL -> NetworkGenerator.gabriel(nodes(settings, 2), km, seed);
            case GRID, MANHATTAN -> {
                Size size = settings.has(NODES) ? squarest(settings) : stated(settings);
                yield this == GRID
                        ? NetworkGenerator.grid(size.rows(), size.columns(), km)
                        : NetworkGenerator.manhattan(size.rows(), size.columns(), km);
            }
        };
    }

    private int nodes(Settings settings, int fewest) {
        refuseRowsAndColumns(settings, "a " + Choices.name(this) + " network takes its size from --nodes");
        int nodes = settings.find(NODES).orElseThrow(() -> new BadInputException("give the size with --nodes N"));
        if (nodes < fewest) {
            throw settings.error(NODES, "a " + Choices.name(this) + " needs at least " + fewest);
        }
        return nodes;
    }

    private Size squarest(Settings settings) {
        refuseRowsAndColumns(settings, "cannot be given with --nodes");
        int nodes = settings.get(NODES);
        for (int rows = (int) Math.sqrt(nodes); rows > 1; rows--) {
            if (nodes % rows == 0 && fits(rows) && fits(nodes / rows)) {
                return new Size(rows, nodes / rows);
            }
        }
        throw settings.error(
                NODES,
                this == GRID
                        ? nodes
                                + " nodes fill no rectangle of two rows or more; give another number, or --rows and --columns"
                        : "a Manhattan Street network has an even number of rows and of columns, so its nodes are a multiple of 4");
    }

    private Size stated(Settings settings) {
        int rows = settings.find(ROWS)
                .orElseThrow(
                        () -> new BadInputException("give the size with --rows N and --columns N, or with --nodes N"));
        int columns = settings.find(COLUMNS).orElse(rows);
        if (!fits(rows) || !fits(columns)) {
            throw settings.error(
                    fits(rows) ? COLUMNS : ROWS, "must be even, so that the directions alternate all around the torus");
        }
        long nodes = (long) rows * columns;
        if (nodes < 2 || nodes > FileLimits.MAX_NODES) {
            throw settings.error(
                    ROWS,
                    "a network has 2 to " + FileLimits.MAX_NODES + " nodes, but " + rows + " by " + columns + " is "
                            + nodes);
        }
        return new Size(rows, columns);
    }

    private boolean fits(int count) {
        return this != MANHATTAN || count % 2 == 0;
    }

    private static void refuseRowsAndColumns(Settings settings, String cause) {
        if (settings.has(ROWS) || settings.has(COLUMNS)) {
            throw settings.error(settings.has(ROWS) ? ROWS : COLUMNS, cause);
        }
    }
}
