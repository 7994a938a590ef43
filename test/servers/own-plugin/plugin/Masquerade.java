import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import net.kyori.adventure.text.Component;
import net.minestom.server.MinecraftServer;
import net.minestom.server.command.builder.Command;
import net.minestom.server.command.builder.arguments.ArgumentType;
import net.minestom.server.entity.Player;
import net.minestom.server.event.player.PlayerChatEvent;
import net.minestom.server.network.packet.server.play.PlayerInfoRemovePacket;
import net.minestom.server.network.packet.server.play.PlayerInfoUpdatePacket;
import net.minestom.server.network.packet.server.play.PlayerInfoUpdatePacket.Action;
import net.minestom.server.network.player.GameProfile;
import net.minestom.server.network.player.PlayerConnection;
import net.minestom.server.timer.TaskSchedule;

/**
 * A nick plugin with commands and wording that no shipped dialect has. Its replies look like markup, and it sends
 * each player tips. The file {@code fault} in its jar names a way to be broken.
 */
public final class Masquerade implements Runnable {
    private static final Map<String, String> masks = new ConcurrentHashMap<>();
    private static final String[] tips = {"Vote for us!", "Mind the lava.", "Visit the market."};
    private final String fault = readFault();

    private static final class Guest extends Player {
        final String account;

        Guest(PlayerConnection connection, GameProfile profile) {
            super(connection, profile);
            account = profile.name();
        }

        /** Minestom builds every tab entry from this. */
        @Override
        public String getUsername() {
            return account == null ? super.getUsername() : masks.getOrDefault(account, account);
        }
    }

    @Override
    public void run() {
        var players = MinecraftServer.getConnectionManager();
        players.setPlayerProvider(Guest::new);
        MinecraftServer.getGlobalEventHandler().addListener(PlayerChatEvent.class, event -> event.setFormattedMessage(
                Component.text(event.getPlayer().getUsername() + " says | " + event.getRawMessage())));

        var name = ArgumentType.Word("name");
        var disguise = new Command("disguise");
        disguise.addSyntax((sender, context) -> {
            if (!fault.equals("idle-nick")) wear((Guest) sender, context.get(name));
            sender.sendMessage("[R&D] You wear the <red> mask of " + context.get(name) + " to the {ball}!");
        }, name);
        var undisguise = new Command("undisguise");
        undisguise.setDefaultExecutor((sender, context) -> {
            var guest = (Guest) sender;
            boolean wasMasked = masks.containsKey(guest.account);
            if (wasMasked && !fault.equals("idle-unnick")) wear(guest, null);
            sender.sendMessage(wasMasked ? "The mask falls, " + guest.account + "." : "Your face is bare already.");
        });
        MinecraftServer.getCommandManager().register(disguise, undisguise);

        var told = new AtomicInteger();
        MinecraftServer.getSchedulerManager().submitTask(() -> {
            for (Player player : players.getOnlinePlayers()) {
                player.sendMessage("Tip for " + player.getUsername() + ": " + tips[told.incrementAndGet() % tips.length]);
            }
            return TaskSchedule.tick(9);
        });
    }

    private void wear(Guest guest, String mask) {
        masks.compute(guest.account, (account, old) -> mask);
        // A change of skin sends the tab entry again, and spawns the entity again.
        if (!fault.equals("stale-nametag")) {
            guest.setSkin(null);
            return;
        }
        for (Player viewer : MinecraftServer.getConnectionManager().getOnlinePlayers()) {
            viewer.sendPackets(new PlayerInfoRemovePacket(guest.getUuid()), entryOf(guest));
        }
    }

    private static PlayerInfoUpdatePacket entryOf(Guest guest) {
        var entry = new PlayerInfoUpdatePacket.Entry(
                guest.getUuid(), guest.getUsername(), List.of(), true, 0, guest.getGameMode(), null, null, 0, true);
        return new PlayerInfoUpdatePacket(EnumSet.of(Action.ADD_PLAYER, Action.UPDATE_LISTED), List.of(entry));
    }

    private static String readFault() {
        try (var file = Masquerade.class.getResourceAsStream("/fault")) {
            return new String(file.readAllBytes());
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
