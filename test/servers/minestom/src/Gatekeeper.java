import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import net.kyori.adventure.key.Key;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.resource.ResourcePackInfo;
import net.kyori.adventure.resource.ResourcePackRequest;
import net.kyori.adventure.text.Component;
import net.minestom.server.MinecraftServer;
import net.minestom.server.dialog.*;
import net.minestom.server.entity.Player;
import net.minestom.server.event.player.*;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.network.packet.client.configuration.ClientAcceptCodeOfConductPacket;
import net.minestom.server.network.packet.server.common.ShowDialogPacket;
import net.minestom.server.network.packet.server.configuration.CodeOfConductPacket;

/** Puts one obstacle in the way of a join. The player's name chooses which. */
public final class Gatekeeper implements Feature {
    private static final String PASSWORD = "open-sesame";
    private final Map<Player, CompletableFuture<Boolean>> answers = new ConcurrentHashMap<>();

    @Override
    public void install(InstanceContainer world) {
        var events = MinecraftServer.getGlobalEventHandler();
        events.addListener(AsyncPlayerConfigurationEvent.class, event -> configure(event.getPlayer()));
        events.addListener(PlayerConfigCustomClickEvent.class, event -> answerOf(event.getPlayer()).complete(
                event.getPayload() instanceof CompoundBinaryTag form
                        && form.getString("password").equals(PASSWORD)
                        && form.getInt("ticket") == 7));
        MinecraftServer.getPacketListenerManager().setConfigurationListener(
                ClientAcceptCodeOfConductPacket.class, (packet, player) -> answerOf(player).complete(true));
        events.addListener(PlayerSpawnEvent.class, event -> greet(event.getPlayer()));

        Commands.register("login", (player, words) -> player.sendMessage(
                words.equals(List.of(PASSWORD)) ? "Successful login!" : "Wrong password!"));
        Commands.register("transfer", (player, words) -> {
            player.getPlayerConnection().storeCookie("test:ticket", words.getFirst().getBytes(StandardCharsets.UTF_8));
            player.getPlayerConnection().transfer("127.0.0.1", MinecraftServer.getServer().getPort());
        });
        Commands.register("switch", (player, words) -> player.startConfigurationPhase());
    }

    private void configure(Player player) {
        switch (player.getUsername()) {
            case "EarlyDialog" -> {
                var ticket = CompoundBinaryTag.builder().putInt("ticket", 7).build();
                player.sendPacket(new ShowDialogPacket(
                        loginDialog(new DialogAction.DynamicCustom(Key.key("authme:prejoin-login/submit"), ticket))));
                if (!answerOf(player).join()) player.kick("Wrong password!");
            }
            case "Conduct" -> {
                player.sendPacket(new CodeOfConductPacket("Be kind."));
                answerOf(player).join();
            }
            case "Pack" -> {
                var pack = ResourcePackInfo.resourcePackInfo(UUID.randomUUID(), URI.create("http://127.0.0.1:1/p.zip"), "");
                player.sendResourcePacks(ResourcePackRequest.resourcePackRequest().packs(pack).required(true).callback(
                        (id, status, audience) -> System.out.println("Pack " + status)));
            }
            default -> {}
        }
    }

    private void greet(Player player) {
        if (player.getUsername().equals("LateDialog")) {
            player.sendPacket(new ShowDialogPacket(loginDialog(new DialogAction.DynamicRunCommand("login $(password)"))));
        }
        if (!player.getPlayerConnection().wasTransferred()) return;
        player.getPlayerConnection().fetchCookie("test:ticket")
                .thenAccept(ticket -> player.sendMessage("Ticket: " + new String(ticket, StandardCharsets.UTF_8)));
    }

    private CompletableFuture<Boolean> answerOf(Player player) {
        return answers.computeIfAbsent(player, unused -> new CompletableFuture<>());
    }

    private static Dialog loginDialog(DialogAction submit) {
        var field = new DialogInput.Text("password", 200, Component.text("Password"), true, "", 100, null);
        var metadata = new DialogMetadata(
                Component.text("Log in"), null, false, false, DialogAfterAction.CLOSE, List.of(), List.of(field));
        return new Dialog.Notice(metadata, new DialogActionButton(Component.text("Log in"), null, 150, submit));
    }
}
