import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntConsumer;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.NamedTextColor;
import net.kyori.adventure.text.format.TextColor;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.GameMode;
import net.minestom.server.entity.Player;
import net.minestom.server.event.player.AsyncPlayerConfigurationEvent;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.instance.block.Block;
import net.minestom.server.network.packet.server.play.PlayerInfoRemovePacket;
import net.minestom.server.network.packet.server.play.PlayerInfoUpdatePacket;
import net.minestom.server.network.packet.server.play.PlayerInfoUpdatePacket.Action;
import net.minestom.server.scoreboard.Sidebar;

/** The benchmark's world and its loads. Each command ends by saying "Done". */
public final class Bench implements Feature {
    private static final Block[] GROUND = {
        Block.STONE, Block.DIRT, Block.GRAVEL, Block.ANDESITE, Block.GRANITE, Block.DIORITE, Block.COAL_ORE, Block.IRON_ORE
    };
    private static final int SLOTS = 80;
    private static final int LINES = 15;
    private static final int SPACING = 48;
    private static final int ROW = 23;
    private Sidebar sidebar;

    @Override
    public void install(InstanceContainer world) {
        world.setGenerator(unit -> {
            var start = unit.absoluteStart();
            for (int y = -64; y < Main.SPAWN.blockY(); y++) {
                for (int column = 0; column < 256; column++) {
                    int x = start.blockX() + (column & 15);
                    int z = start.blockZ() + (column >> 4);
                    unit.modifier().setBlock(x, y, z, groundAt(x, y, z));
                }
            }
        });
        // "Far12" takes the twelfth place of a grid. Everyone starts in the air, and must fall.
        MinecraftServer.getGlobalEventHandler().addListener(AsyncPlayerConfigurationEvent.class, event -> {
            String name = event.getPlayer().getUsername();
            int place = name.startsWith("Far") ? Integer.parseInt(name.substring(3)) : 0;
            event.getPlayer().setRespawnPoint(Main.SPAWN.add(place % ROW * SPACING, 1, place / ROW * SPACING));
        });

        load("board", player -> unused -> showBoard(player));
        load("animate", player -> frame -> {
            for (int slot = 0; slot < SLOTS; slot++) rename(player, slot, "Player " + slot, frame);
            for (int line = 0; line < LINES; line++) sidebar.updateLineContent("line" + line, wave("Line " + line, frame));
            player.sendPlayerListHeaderAndFooter(wave("Header", frame), wave("Footer", frame));
        });
        load("players", player -> index -> add(player, index));
        load("teams", player -> index -> MinecraftServer.getTeamManager().createBuilder("team" + UUID.randomUUID())
                .prefix(wave("Rank", index)).build().addMember("Fake" + index));
        load("churn", player -> index -> {
            add(player, SLOTS + index);
            player.sendPacket(new PlayerInfoRemovePacket(uuidOf(SLOTS + index)));
        });
        // Teams belong to the whole server, so the next viewer would be sent them on joining.
        Commands.register("unteam", (player, words) -> {
            var teams = MinecraftServer.getTeamManager();
            List.copyOf(teams.getTeams()).forEach(teams::deleteTeam);
            player.sendMessage("Done");
        });
        Commands.register("rename", (player, words) -> rename(player, 40, words.getFirst(), 0));
    }

    /** `/name FROM TO` runs the step for each number in between. */
    private static void load(String name, Function<Player, IntConsumer> stepFor) {
        Commands.register(name, (player, words) -> {
            IntConsumer step = stepFor.apply(player);
            for (int index = Integer.parseInt(words.get(0)); index < Integer.parseInt(words.get(1)); index++) step.accept(index);
            player.sendMessage("Done");
        });
    }

    private static Block groundAt(int x, int y, int z) {
        int hash = (x * 73_856_093 ^ y * 19_349_663 ^ z * 83_492_791) * 0x9E3779B1;
        return GROUND[hash >>> 29];
    }

    private void showBoard(Player player) {
        for (int slot = 0; slot < SLOTS; slot++) add(player, slot);
        sidebar = new Sidebar(Component.text("Board"));
        for (int line = 0; line < LINES; line++) sidebar.createLine(new Sidebar.ScoreboardLine("line" + line, Component.empty(), line));
        sidebar.addViewer(player);
    }

    private static void add(Player viewer, int index) {
        var actions = EnumSet.of(Action.ADD_PLAYER, Action.UPDATE_LISTED, Action.UPDATE_DISPLAY_NAME);
        viewer.sendPacket(new PlayerInfoUpdatePacket(actions, List.of(entry(index, wave("Player " + index, 0)))));
    }

    private static void rename(Player viewer, int index, String text, int frame) {
        viewer.sendPacket(new PlayerInfoUpdatePacket(Action.UPDATE_DISPLAY_NAME, entry(index, wave(text, frame))));
    }

    private static PlayerInfoUpdatePacket.Entry entry(int index, Component listName) {
        return new PlayerInfoUpdatePacket.Entry(
                uuidOf(index), "Fake" + index, List.of(), true, 0, GameMode.SURVIVAL, listName, null, 0, true);
    }

    private static UUID uuidOf(int index) {
        return new UUID(1, index);
    }

    /** A rank, the text in a colour that never repeats, and a number. */
    private static Component wave(String text, int frame) {
        return Component.text("[VIP] ", NamedTextColor.GOLD)
                .append(Component.text(text, TextColor.color(frame * 7919 & 0xffffff)))
                .append(Component.text(" " + frame % 100 + "ms", NamedTextColor.GRAY));
    }
}
