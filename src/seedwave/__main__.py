from seedwave.cli import main

main()
