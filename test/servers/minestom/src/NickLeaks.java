import java.util.List;
import net.kyori.adventure.bossbar.BossBar;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.title.Title;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.Player;
import net.minestom.server.network.packet.server.play.ScoreboardObjectivePacket;
import net.minestom.server.network.packet.server.play.UpdateScorePacket;
import net.minestom.server.scoreboard.BelowNameTag;
import net.minestom.server.scoreboard.Sidebar;

/**
 * The faults of {@link NickPlugin}, planted with {@code -Dnick.faults=a,b}: stale-nametag, tab, nametag, sidebar,
 * header, bossbar, title, actionbar, chat, hover, click, insertion, team, score, suggestion, skin, uuid, status,
 * menu, head and book. What they show is never taken back, so start a new server for each test of one.
 */
final class NickLeaks {
    private static final List<String> FAULTS = List.of(System.getProperty("nick.faults", "").split(","));

    static boolean planted(String fault) {
        return FAULTS.contains(fault);
    }

    static void afterChange(NickPlayer player) {
        if (player.nick == null) return;
        Component exposure = Component.text(player.realName + " is in disguise");
        if (planted("tab")) player.setDisplayName(Component.text(player.nick + " (" + player.realName + ")"));
        if (planted("nametag")) {
            // A list name keeps the team's suffix off the tab list.
            player.setDisplayName(Component.text(player.nick));
            var team = MinecraftServer.getTeamManager().createTeam("tag" + player.getEntityId());
            team.updateSuffix(Component.text(" " + player.realName));
            team.addMember(player.nick);
        }
        if (planted("team")) MinecraftServer.getTeamManager().createTeam("ranked").addMember(player.realName);
        for (Player viewer : MinecraftServer.getConnectionManager().getOnlinePlayers()) {
            if (viewer != player) expose(player, viewer, exposure);
        }
    }

    private static void expose(NickPlayer player, Player viewer, Component exposure) {
        if (planted("header")) viewer.sendPlayerListHeader(exposure);
        if (planted("title")) viewer.showTitle(Title.title(exposure, Component.empty()));
        if (planted("actionbar")) viewer.sendActionBar(exposure);
        if (planted("bossbar")) viewer.showBossBar(BossBar.bossBar(exposure, 1, BossBar.Color.RED, BossBar.Overlay.PROGRESS));
        if (planted("sidebar")) {
            var sidebar = new Sidebar(Component.text("Nicks"));
            sidebar.createLine(new Sidebar.ScoreboardLine("exposure", exposure, 1));
            sidebar.addViewer(viewer);
        }
        if (planted("score")) {
            var health = new BelowNameTag("health" + player.getEntityId(), Component.text("HP"));
            viewer.sendPacket(health.getCreationObjectivePacket(Component.text("HP"), ScoreboardObjectivePacket.Type.INTEGER));
            viewer.sendPacket(new UpdateScorePacket(player.realName, health.getObjectiveName(), 20, null, null));
        }
    }
}
