# A TAB config that describes the practice server.
header-footer:
  enabled: true
  designs:
    default:
      header:
        - "&6Onlooker practice server"
      footer:
        - "&7Type /help for the commands"
tablist-name-formatting:
  enabled: true
scoreboard-teams:
  enabled: true
  sorting-types:
    - "GROUPS:staff,vip,default"
    - "PLACEHOLDER_A_TO_Z:%player%"
belowname-objective:
  enabled: true
  value: "%health%"
  fancy-value: "%health%"
  title: "&cHP"
scoreboard:
  enabled: true
  scoreboards:
    main:
      title: "&ePractice"
      lines:
        - "Online: %online%||&c2"
        - "Try /nick||&c1"
config-version: 7
