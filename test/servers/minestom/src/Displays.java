import static net.kyori.adventure.text.Component.text;
import static net.kyori.adventure.text.format.NamedTextColor.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import net.kyori.adventure.bossbar.BossBar;
import net.kyori.adventure.inventory.Book;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.title.Title;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Vec;
import net.minestom.server.entity.Entity;
import net.minestom.server.entity.EntityType;
import net.minestom.server.entity.GameMode;
import net.minestom.server.entity.Player;
import net.minestom.server.entity.PlayerSkin;
import net.minestom.server.entity.attribute.Attribute;
import net.minestom.server.entity.attribute.AttributeModifier;
import net.minestom.server.entity.attribute.AttributeOperation;
import net.minestom.server.entity.metadata.animal.tameable.WolfMeta;
import net.minestom.server.entity.metadata.display.TextDisplayMeta;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.inventory.Inventory;
import net.minestom.server.inventory.InventoryType;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.network.packet.server.play.ScoreboardObjectivePacket;
import net.minestom.server.network.packet.server.play.TeamsPacket.NameTagVisibility;
import net.minestom.server.scoreboard.BelowNameTag;
import net.minestom.server.scoreboard.Sidebar;
import net.minestom.server.scoreboard.Sidebar.NumberFormat;
import net.minestom.server.scoreboard.Sidebar.ScoreboardLine;
import net.minestom.server.scoreboard.TabList;
import net.minestom.server.scoreboard.Team;

/** Draws on each surface through Minestom's own API. A command takes another player's name, and ends by saying "done". */
public final class Displays implements Feature {
    private final List<Entity> spawned = new ArrayList<>();
    private InstanceContainer world;
    private Sidebar sidebar;

    @Override
    public void install(InstanceContainer world) {
        this.world = world;
        command("clean", (viewer, other) -> clean());
        installTab();
        installNametags();
        installSidebar();
        installScreens();
        installMistakes();
    }

    private void installTab() {
        command("rank", (viewer, other) -> other.setTeam(team("vip")));
        command("order", (viewer, other) -> other.setListOrder(5));
        command("unlist", (viewer, other) -> other.setListed(false));
        command("spectate", (viewer, other) -> other.setGameMode(GameMode.SPECTATOR));
        command("listname", (viewer, other) -> other.setDisplayName(text("Shadow 😀", AQUA)));
        command("margins", (viewer, other) -> viewer.sendPlayerListHeaderAndFooter(text("Top\nline", GOLD), Component.empty()));
        command("listscore", (viewer, other) -> {
            var scores = new TabList("kills", ScoreboardObjectivePacket.Type.INTEGER);
            scores.addViewer(viewer);
            scores.updateScore(other, 7);
        });
        command("skin", (viewer, other) -> other.setSkin(new PlayerSkin("c2tpbg==", "c2lnbmVk")));
    }

    private void installNametags() {
        command("hide", (viewer, other) -> other.getTeam().updateNameTagVisibility(NameTagVisibility.NEVER));
        command("invisible", (viewer, other) -> other.setInvisible(true));
        command("glow", (viewer, other) -> other.setGlowing(true));
        command("away", (viewer, other) -> other.teleport(Main.SPAWN.add(12, 0, 0)).join());
        command("below", (viewer, other) -> {
            var health = new BelowNameTag("health", text("hp", RED));
            health.addViewer(viewer);
            health.updateScore(other, 18);
        });
        command("nearname", (viewer, other) -> other.getAttribute(Attribute.fromKey("minecraft:name_tag_distance"))
                .addModifier(new AttributeModifier("test:near", -0.9, AttributeOperation.ADD_MULTIPLIED_TOTAL)));
        command("farbelow", (viewer, other) -> other.getAttribute(Attribute.fromKey("minecraft:below_name_distance")).setBaseValue(13));
        command("stands", (viewer, other) -> {
            Entity low = spawn(named(EntityType.ARMOR_STAND, "low"));
            other.addPassenger(low);
            low.addPassenger(spawn(named(EntityType.ARMOR_STAND, "high")));
        });
        command("displays", (viewer, other) -> {
            other.addPassenger(spawn(display("low", 0.1)));
            other.addPassenger(spawn(display("top\nmiddle", 1)));
        });
        command("hologram", (viewer, other) -> spawn(display("Welcome to the lobby, where every line is long", 0)));
        command("pet", (viewer, other) -> {
            Entity wolf = named(EntityType.WOLF, "Rex");
            wolf.editEntityMeta(WolfMeta.class, meta -> {
                meta.setTamed(true);
                meta.setOwner(other.getUuid());
            });
            spawn(wolf);
        });
    }

    private void installSidebar() {
        command("sidebar", (viewer, other) -> {
            sidebar = new Sidebar(text("Stats", YELLOW));
            sidebar.createLine(new ScoreboardLine("kills", text("Kills"), 1));
            sidebar.createLine(new ScoreboardLine("rank", text("Rank", GREEN), 3, NumberFormat.fixed(text("VIP"))));
            sidebar.createLine(new ScoreboardLine("site", text("Site"), 2, NumberFormat.blank()));
            sidebar.addViewer(viewer);
        });
        command("editsidebar", (viewer, other) -> {
            sidebar.setTitle(text("Later"));
            sidebar.updateLineContent("kills", text("Deaths"));
            sidebar.updateLineScore("kills", 9);
            sidebar.removeLine("site");
        });
        command("nosidebar", (viewer, other) -> sidebar.removeViewer(viewer));
        command("sidebaragain", (viewer, other) -> sidebar.addViewer(viewer));
    }

    private void installScreens() {
        command("bars", (viewer, other) -> {
            var gone = BossBar.bossBar(text("Gone"), 1, BossBar.Color.RED, BossBar.Overlay.PROGRESS);
            var first = BossBar.bossBar(text("Old"), 1, BossBar.Color.BLUE, BossBar.Overlay.PROGRESS);
            var second = BossBar.bossBar(text("Second"), 0.5f, BossBar.Color.PINK, BossBar.Overlay.NOTCHED_10);
            List.of(gone, first, second).forEach(viewer::showBossBar);
            first.name(text("First")).progress(0.25f).color(BossBar.Color.GREEN);
            viewer.hideBossBar(gone);
        });
        command("title", (viewer, other) -> {
            var times = Title.Times.times(Duration.ZERO, Duration.ofSeconds(2), Duration.ZERO);
            viewer.showTitle(Title.title(text("Hello", GOLD), Component.translatable("multiplayer.player.joined", text("Ann")), times));
            viewer.sendActionBar(text("§cLow §lhealth"));
        });
        command("menu", (viewer, other) -> {
            var menu = new Inventory(InventoryType.CHEST_2_ROW, text("Nicks"));
            menu.setItemStack(4, ItemStack.of(Material.NAME_TAG).withCustomName(text("Shadow")).withLore(text("Click", GRAY)));
            viewer.openInventory(menu);
            menu.setItemStack(17, ItemStack.of(Material.STONE, 3));
        });
        command("book", (viewer, other) -> viewer.openBook(Book.book(text("Nicks"), text("Server"), List.<Component>of(text("One", RED), text("Two")))));
    }

    private void installMistakes() {
        command("leaveold", (viewer, other) -> {
            team("old").addMember(other.getUsername());
            team("new").addMember(other.getUsername());
            team("old").removeMember(other.getUsername());
        });
        command("twoscores", (viewer, other) -> {
            for (int copy = 0; copy < 2; copy++) new TabList("kills", ScoreboardObjectivePacket.Type.INTEGER).addViewer(viewer);
        });
        command("barerespawn", (viewer, other) -> viewer.sendPacket(AnyRelease.respawn(world.getDimensionName())));
    }

    private static void command(String name, BiConsumer<Player, Player> run) {
        var scheduler = MinecraftServer.getSchedulerManager();
        Commands.register(name, (viewer, words) -> {
            run.accept(viewer, MinecraftServer.getConnectionManager().getOnlinePlayerByUsername(words.getFirst()));
            // Packets for an entity's viewers leave at the end of the tick.
            scheduler.scheduleNextTick(() -> scheduler.scheduleNextTick(() -> viewer.sendMessage("done")));
        });
    }

    private static Team team(String name) {
        var teams = MinecraftServer.getTeamManager();
        return teams.exists(name) ? teams.getTeam(name) : AnyRelease.coloredTeam(teams.createBuilder(name).prefix(text("[VIP] ", GOLD)).suffix(text("!")), GREEN);
    }

    private static Entity named(EntityType type, String name) {
        var entity = new Entity(type);
        entity.setCustomName(text(name));
        entity.setCustomNameVisible(true);
        return entity;
    }

    private static Entity display(String lines, double lift) {
        var entity = new Entity(EntityType.TEXT_DISPLAY);
        entity.editEntityMeta(TextDisplayMeta.class, meta -> {
            meta.setText(text(lines));
            meta.setTranslation(new Vec(0, lift, 0));
        });
        return entity;
    }

    private Entity spawn(Entity entity) {
        entity.setNoGravity(true);
        entity.setInstance(world, Main.SPAWN.add(2, 0, 0)).join();
        spawned.add(entity);
        return entity;
    }

    private void clean() {
        spawned.forEach(Entity::remove);
        spawned.clear();
        var teams = MinecraftServer.getTeamManager();
        teams.getTeams().forEach(teams::deleteTeam);
    }
}
