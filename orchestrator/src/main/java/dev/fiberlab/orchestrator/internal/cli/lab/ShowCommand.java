package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.proto.internal.v1.Advertisement;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.ConnectionList;
import dev.fiberlab.proto.internal.v1.Database;
import dev.fiberlab.proto.internal.v1.GetDatabaseRequest;
import dev.fiberlab.proto.internal.v1.GroupList;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import dev.fiberlab.proto.internal.v1.LightpathInfo;
import dev.fiberlab.proto.internal.v1.LightpathList;
import dev.fiberlab.proto.internal.v1.LinkInfo;
import dev.fiberlab.proto.internal.v1.LinkList;
import dev.fiberlab.proto.internal.v1.ListConnectionsRequest;
import dev.fiberlab.proto.internal.v1.ListGroupsRequest;
import dev.fiberlab.proto.internal.v1.ListLightpathsRequest;
import dev.fiberlab.proto.internal.v1.ListLinksRequest;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Groups the commands that list what a running lab holds. */
@Command(
        name = "show",
        description = "List a lab's connections, groups, lightpaths or links, or a node's database.",
        subcommands = {
            ShowCommand.Connections.class,
            ShowCommand.GroupsAndLegs.class,
            ShowCommand.Lightpaths.class,
            ShowCommand.Links.class,
            ShowCommand.Lsdb.class
        })
public final class ShowCommand {
    private static void printTable(TextTable table, int rows, String things, PrintWriter out) {
        if (rows == 0) {
            out.println("no " + things);
        } else {
            table.print(out);
        }
    }

    @Command(name = "connections", description = "Every connection that was requested, and its route.")
    static final class Connections extends LabCommand<ConnectionList> {
        @Override
        ConnectionList send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.listConnections(ListConnectionsRequest.getDefaultInstance());
        }

        @Override
        void print(ConnectionList list, PrintWriter out) {
            TextTable table = new TextTable()
                    .left("Id", "From", "To")
                    .right("Rate")
                    .left("Protection", "Status")
                    .right("Setup (ms)")
                    .left("Route");
            for (Connection each : list.getConnectionsList()) {
                table.row(
                        each.getId(),
                        each.getSource(),
                        each.getTarget(),
                        each.getRate(),
                        LabPhrases.protection(each),
                        each.getStatus(),
                        each.hasSetupMs() ? Phrases.millis(each.getSetupMs()) : "-",
                        LabPhrases.routeOrReason(each));
            }
            printTable(table, list.getConnectionsCount(), "connections", out);
        }
    }

    @Command(name = "groups", description = "Every group that was requested, and the routes of its legs.")
    static final class GroupsAndLegs extends LabCommand<GroupList> {
        @Override
        GroupList send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.listGroups(ListGroupsRequest.getDefaultInstance());
        }

        @Override
        void print(GroupList list, PrintWriter out) {
            if (list.getGroupsCount() == 0) {
                out.println("no groups");
            }
            list.getGroupsList().forEach(group -> LabPhrases.group(group, out));
        }
    }

    @Command(name = "lightpaths", description = "The lightpaths that the switches hold, and what they carry.")
    static final class Lightpaths extends LabCommand<LightpathList> {
        @Override
        LightpathList send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.listLightpaths(ListLightpathsRequest.getDefaultInstance());
        }

        @Override
        void print(LightpathList list, PrintWriter out) {
            TextTable table =
                    new TextTable().left("Id").right("Wavelength", "Load").left("Route", "Backup", "Connections");
            for (LightpathInfo each : list.getLightpathsList()) {
                List<String> wavelengths = each.getHopsList().stream()
                        .map(hop -> Integer.toString(hop.getWavelength()))
                        .toList();
                table.row(
                        each.getId(),
                        Set.copyOf(wavelengths).size() == 1 ? wavelengths.get(0) : String.join(",", wavelengths),
                        each.getLoad() + "/" + list.getCapacity(),
                        LabPhrases.hops(each.getHopsList()),
                        LabPhrases.hops(each.getBackupList()),
                        String.join(", ", each.getConnectionsList()));
            }
            printTable(table, list.getLightpathsCount(), "lightpaths", out);
        }
    }

    @Command(name = "links", description = "Every link, whether it has light, and how full it is.")
    static final class Links extends LabCommand<LinkList> {
        @Override
        LinkList send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.listLinks(ListLinksRequest.getDefaultInstance());
        }

        @Override
        void print(LinkList list, PrintWriter out) {
            TextTable table = new TextTable()
                    .left("Id", "A", "B")
                    .right("km")
                    .left("Status")
                    .right("Used A>B", "Used B>A", "Connections")
                    .left("SRLGs");
            for (LinkInfo each : list.getLinksList()) {
                String channels = "/" + each.getFibers() * each.getWavelengths();
                table.row(
                        each.getId(),
                        each.getA(),
                        each.getB(),
                        Math.round(each.getKm()),
                        each.getStatus(),
                        each.getUsedFromA() + channels,
                        each.getOneWay() ? "-" : each.getUsedFromB() + channels,
                        each.getConnections(),
                        String.join(", ", each.getSrlgsList()));
            }
            printTable(table, list.getLinksCount(), "links", out);
        }
    }

    @Command(name = "lsdb", description = "What one node believes: its link-state database.")
    static final class Lsdb extends LabCommand<Database> {
        @Parameters(paramLabel = "NODE", description = "A node, or PCE.")
        private String node = "";

        @Override
        Database send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.getDatabase(GetDatabaseRequest.newBuilder().setNode(node).build());
        }

        @Override
        void print(Database database, PrintWriter out) {
            if (database.getDead()) {
                out.println(
                        Names.printable(database.getNode() + " is dead, and has no database until it is restarted"));
                return;
            }
            TextTable table = new TextTable()
                    .left("Kind", "Id", "Origin", "To")
                    .right("Sequence")
                    .left("Says");
            for (Advertisement each : database.getAdvertisementsList()) {
                table.row(each.getKind(), each.getId(), each.getOrigin(), each.getTo(), each.getSequence(), says(each));
            }
            printTable(table, database.getAdvertisementsCount(), "advertisements", out);
        }

        private static String says(Advertisement lsa) {
            if (lsa.hasLit()) {
                return (lsa.getLit() ? "lit" : "dark") + ", control " + (lsa.getControlUp() ? "up" : "down") + ", "
                        + Phrases.count(lsa.getFreeChannels(), "channel") + " free";
            } else if (lsa.hasUnreserved()) {
                return Phrases.count(lsa.getUnreserved(), "unit") + " free";
            } else if (lsa.hasFreeTransmitters()) {
                return Phrases.count(lsa.getFreeTransmitters(), "transmitter") + " and "
                        + Phrases.count(lsa.getFreeReceivers(), "receiver") + " free";
            }
            return lsa.getFlushed() ? "withdrawn" : "";
        }
    }
}
