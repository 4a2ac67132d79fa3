from kijun.commands.app import main

main()
