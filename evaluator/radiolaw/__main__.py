from radiolaw.cli import main

main()
