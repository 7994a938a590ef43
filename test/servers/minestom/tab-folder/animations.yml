news:
  change-interval: 250
  texts:
    - "&aVote daily"
    - "&eVisit the shop"
