import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.NamedTextColor;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.Player;
import net.minestom.server.event.player.AsyncPlayerPreLoginEvent;
import net.minestom.server.event.player.PlayerChatEvent;
import net.minestom.server.event.player.PlayerDisconnectEvent;
import net.minestom.server.event.player.PlayerSkinInitEvent;
import net.minestom.server.event.player.PlayerSpawnEvent;
import net.minestom.server.event.server.ServerListPingEvent;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.network.player.GameProfile;
import net.minestom.server.ping.Status;

/**
 * A nick plugin with Nicked's commands and messages. {@code -Dnick.keep=true} keeps a nick across a rejoin;
 * {@link NickLeaks} has the faults, and {@link NickPickers} the menu and the book.
 */
public final class NickPlugin implements Feature {
    private final Map<String, String> keptNicks = new ConcurrentHashMap<>();

    static List<NickPlayer> players() {
        return MinecraftServer.getConnectionManager().getOnlinePlayers().stream().map(NickPlayer.class::cast).toList();
    }

    static List<String> names(Function<NickPlayer, String> nameOf) {
        return players().stream().map(nameOf).toList();
    }

    static Optional<NickPlayer> find(String name, Function<NickPlayer, String> nameOf) {
        return players().stream().filter(player -> nameOf.apply(player).equalsIgnoreCase(name)).findFirst();
    }

    @Override
    public void install(InstanceContainer world) {
        MinecraftServer.getConnectionManager().setPlayerProvider(
                (connection, profile) -> new NickPlayer(connection, profile, keptNicks.remove(profile.name())));
        MinecraftServer.getGlobalEventHandler()
                .addListener(AsyncPlayerPreLoginEvent.class, NickPlugin::assignAccountUuid)
                .addListener(PlayerSkinInitEvent.class, event -> event.setSkin(((NickPlayer) event.getPlayer()).outfitSkin()))
                .addListener(PlayerSpawnEvent.class, event -> {
                    if (event.isFirstSpawn()) announce("multiplayer.player.joined", event.getPlayer());
                })
                .addListener(PlayerDisconnectEvent.class, event -> quit((NickPlayer) event.getPlayer()))
                .addListener(PlayerChatEvent.class, event -> event.setFormattedMessage(Component.translatable(
                        "chat.type.text", ((NickPlayer) event.getPlayer()).chatName(), Component.text(event.getRawMessage()))))
                .addListener(ServerListPingEvent.class, NickPlugin::listPlayers);
        Commands.register("msg", player -> names(other -> other.nameOn("suggestion")), NickPlugin::whisper);
        NickCommands.register();
        NickPickers.register();
    }

    /** As in online mode, the UUID says nothing about the name. */
    private static void assignAccountUuid(AsyncPlayerPreLoginEvent event) {
        String name = event.getGameProfile().name();
        String seed = (NickLeaks.planted("uuid") ? "OfflinePlayer:" : "Account:") + name;
        event.setGameProfile(new GameProfile(UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8)), name));
    }

    private void quit(NickPlayer player) {
        if (Boolean.getBoolean("nick.keep") && player.nick != null) keptNicks.put(player.realName, player.nick);
        announce("multiplayer.player.left", player);
    }

    private static void announce(String key, Player player) {
        Component line = Component.translatable(key, NamedTextColor.YELLOW, ((NickPlayer) player).chatName());
        for (NickPlayer viewer : players()) {
            if (viewer != player) viewer.sendMessage(line);
        }
    }

    private static void whisper(Player sender, List<String> words) {
        Optional<NickPlayer> target = words.size() < 2 ? Optional.empty() : find(words.getFirst(), Player::getUsername);
        if (target.isEmpty()) {
            sender.sendMessage(Component.translatable("argument.entity.notfound.player", NamedTextColor.RED));
            return;
        }
        Component message = Component.text(String.join(" ", words.subList(1, words.size())));
        sender.sendMessage(Component.translatable("commands.message.display.outgoing", target.get().chatName(), message));
        target.get().sendMessage(
                Component.translatable("commands.message.display.incoming", ((NickPlayer) sender).chatName(), message));
    }

    private static void listPlayers(ServerListPingEvent event) {
        var info = Status.PlayerInfo.builder().onlinePlayers(players().size()).maxPlayers(100);
        for (NickPlayer player : players()) info.sample(new GameProfile(player.getUuid(), player.nameOn("status")));
        event.setStatus(Status.builder(event.getStatus()).playerInfo(info.build()).build());
    }
}
