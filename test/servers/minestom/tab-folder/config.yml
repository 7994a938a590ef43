header-footer:
  enabled: true
  designs:
    default:
      header:
        - "&b&lHarbour"
        - "&7Hello &f%player%"
      footer:
        - "&7Online: %online%"
        - "%animation:news%"
tablist-name-formatting:
  enabled: true
scoreboard-teams:
  enabled: true
  invisible-nametags: false
  sorting-types:
    - "GROUPS:admin,default"
    - "PLACEHOLDER_A_TO_Z:%player%"
playerlist-objective:
  enabled: true
  value: "%ping%"
  fancy-value: "&8%ping%ms"
  render-type: INTEGER
belowname-objective:
  enabled: true
  value: "%health%"
  fancy-value: "&e%health%"
  title: "&cHP"
bossbar:
  enabled: true
  bars:
    welcome:
      text: "&fWelcome, %player%"
      color: GREEN
      style: NOTCHED_10
      progress: 75
    staff:
      display-condition: "permission:tab.staff"
      text: "&cStaff mode"
      color: RED
scoreboard:
  enabled: true
  scoreboards:
    main:
      title: "<#FF0000>SMP</#0000FF>"
      lines:
        - "&7Rank:||%group%"
        - ""
        - "&7Coins: &6%vault_eco_balance%"
        - "%condition:hurt%"
placeholder-output-replacements:
  "%group%":
    admin: "&cBoss"
    else: "Guest"
conditions:
  hurt:
    conditions:
      - "%health%<10"
    yes: "&cHurt"
    no: "&aHealthy"
config-version: 7
