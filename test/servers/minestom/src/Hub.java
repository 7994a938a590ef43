import java.util.List;
import net.kyori.adventure.key.Key;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;
import net.kyori.adventure.sound.Sound;
import net.kyori.adventure.text.Component;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.dialog.Dialog;
import net.minestom.server.dialog.DialogAction;
import net.minestom.server.dialog.DialogActionButton;
import net.minestom.server.dialog.DialogAfterAction;
import net.minestom.server.dialog.DialogBody;
import net.minestom.server.dialog.DialogInput;
import net.minestom.server.dialog.DialogMetadata;
import net.minestom.server.entity.Entity;
import net.minestom.server.entity.EntityType;
import net.minestom.server.entity.GameMode;
import net.minestom.server.entity.Player;
import net.minestom.server.entity.metadata.display.TextDisplayMeta;
import net.minestom.server.event.entity.EntityAttackEvent;
import net.minestom.server.event.inventory.InventoryPreClickEvent;
import net.minestom.server.event.player.PlayerAnvilInputEvent;
import net.minestom.server.event.player.PlayerBlockInteractEvent;
import net.minestom.server.event.player.PlayerCustomClickEvent;
import net.minestom.server.event.player.PlayerEditSignEvent;
import net.minestom.server.event.player.PlayerEntityInteractEvent;
import net.minestom.server.event.player.PlayerSpawnEvent;
import net.minestom.server.event.player.PlayerUseItemEvent;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.instance.block.Block;
import net.minestom.server.inventory.Inventory;
import net.minestom.server.inventory.InventoryType;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.network.packet.server.play.MapDataPacket;
import net.minestom.server.network.packet.server.play.OpenSignEditorPacket;
import net.minestom.server.sound.SoundEvent;

/** An ordinary hub: a compass with a menu, a guide with a dialog, a sign, an anvil and a wall. */
public final class Hub implements Feature {
    private static final Pos GUIDE = new Pos(6.5, 40, 0.5);
    private static final Pos SIGN = new Pos(4, 40, 2);

    @Override
    public void install(InstanceContainer world) {
        world.setBlock(SIGN, sign("Parkour", "Best: Alice", "", ""));
        world.setBlock(4, 41, -2, Block.STONE);
        Entity guide = spawn(world, EntityType.VILLAGER, GUIDE);
        hologram(world, GUIDE.add(0, 2.5, 0), "Guide");
        hologram(world, GUIDE.add(0, 2.2, 0), "Click me");
        hologram(world, new Pos(-3, 42, 0), "Welcome");

        var events = MinecraftServer.getGlobalEventHandler();
        events.addListener(PlayerSpawnEvent.class, event -> greet(event.getPlayer()));
        events.addListener(PlayerUseItemEvent.class, event -> {
            if (event.getItemStack().material() == Material.COMPASS) openGames(event.getPlayer());
            else event.getPlayer().openInventory(new Inventory(InventoryType.ANVIL, Component.text("Rename")));
        });
        events.addListener(PlayerAnvilInputEvent.class, event -> event.getPlayer().sendMessage("Typed " + event.getInput()));
        events.addListener(PlayerEntityInteractEvent.class, event -> {
            if (event.getTarget() == guide) event.getPlayer().showDialog(dialog());
            else event.getPlayer().sendMessage("That is a player");
        });
        events.addListener(EntityAttackEvent.class, event -> ((Player) event.getEntity()).sendMessage("Ouch"));
        events.addListener(PlayerCustomClickEvent.class, event ->
                event.getPlayer().sendMessage("Hello " + ((CompoundBinaryTag) event.getPayload()).getString("name")));
        events.addListener(PlayerBlockInteractEvent.class, event ->
                event.getPlayer().sendPacket(new OpenSignEditorPacket(event.getBlockPosition(), true)));
        events.addListener(PlayerEditSignEvent.class, event ->
                world.setBlock(event.getBlockPosition(), sign(event.getLines().toArray(String[]::new))));
    }

    private static void greet(Player player) {
        player.setGameMode(GameMode.ADVENTURE);
        player.setAllowFlying(true);
        player.setHelmet(ItemStack.of(Material.IRON_HELMET));
        player.getInventory().setItemStack(4, ItemStack.of(Material.COMPASS)
                .withCustomName(Component.text("Games")).withLore(Component.text("Right-click to play")));
        player.getInventory().setItemStack(8, ItemStack.of(Material.NAME_TAG));
        var marker = new MapDataPacket.Icon(0, (byte) 1, (byte) 2, (byte) 0, Component.text("Spawn"));
        player.sendPacket(new MapDataPacket(1, (byte) 0, false, true, List.of(marker), null));
    }

    private static void openGames(Player player) {
        var menu = new Inventory(InventoryType.CHEST_1_ROW, Component.text("Pick a game"));
        menu.setItemStack(3, ItemStack.of(Material.RED_BED).withCustomName(Component.text("Bed Wars")));
        menu.eventNode().addListener(InventoryPreClickEvent.class, click -> {
            click.setCancelled(true);
            player.closeInventory();
            player.sendMessage("Queued for Bed Wars");
            player.playSound(Sound.sound(SoundEvent.BLOCK_NOTE_BLOCK_BELL, Sound.Source.PLAYER, 1, 1));
        });
        player.openInventory(menu);
    }

    private static Dialog dialog() {
        var name = new DialogInput.Text("name", 200, Component.text("Your name"), true, "", 32, null);
        var body = new DialogBody.PlainMessage(Component.text("Who are you?"), 200);
        var metadata = new DialogMetadata(
                Component.text("The guide"), null, true, false, DialogAfterAction.CLOSE, List.of(body), List.of(name));
        var action = new DialogAction.DynamicCustom(Key.key("hub:greet"), null);
        return new Dialog.Notice(metadata, new DialogActionButton(Component.text("Greet"), null, 150, action));
    }

    private static Block sign(String... lines) {
        var messages = ListBinaryTag.builder();
        for (String line : lines) messages.add(StringBinaryTag.stringBinaryTag(line));
        var front = CompoundBinaryTag.builder().put("messages", messages.build()).build();
        return Block.OAK_SIGN.withNbt(CompoundBinaryTag.builder().put("front_text", front).build());
    }

    private static Entity spawn(InstanceContainer world, EntityType type, Pos position) {
        var entity = new Entity(type);
        entity.setNoGravity(true);
        entity.setInstance(world, position);
        return entity;
    }

    private static void hologram(InstanceContainer world, Pos position, String line) {
        spawn(world, EntityType.TEXT_DISPLAY, position)
                .editEntityMeta(TextDisplayMeta.class, meta -> meta.setText(Component.text(line)));
    }
}
